#include "heap/area.h"

#include <stddef.h>

#include "heap/seal.h"

/*@ requires \valid_read(area);
    assigns \nothing;
*/
uintptr_t cad_area_seal(const cad_area *area)
{
    uintptr_t seal = cad_seal_add(CAD_SEAL_SEED, (uintptr_t)area);

    seal = cad_seal_add(seal, (uintptr_t)area->next);
    seal = cad_seal_add(seal, (uintptr_t)area->book.chunks);
    seal = cad_seal_add(seal, (uintptr_t)area->book.tree);
    seal = cad_seal_add(seal, area->book.pages);
    seal = cad_seal_add(seal, area->book.first_leaf);
    seal = cad_seal_add(seal, area->base);
    seal = cad_seal_add(seal, area->limit);
    seal = cad_seal_add(seal, area->start);
    return cad_seal_add(seal, area->end);
}

cad_area *cad_area_describe(cad_layout layout, uintptr_t page_size)
{
    cad_area *const area = (cad_area *)layout.descriptor;

    area->next = NULL;
    area->book = cad_book_at(layout.descriptor + CAD_AREA_DESCRIPTOR_BYTES, layout.pages);
    area->base = layout.base;
    area->limit = layout.base + (layout.pages * page_size);
    area->start = layout.start;
    area->end = layout.end;
    area->seal = cad_area_seal(area);
    return area;
}
