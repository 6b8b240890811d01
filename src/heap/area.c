#include "heap/area.h"

#include <stddef.h>

cad_area *cad_area_describe(cad_layout layout, uintptr_t page_size)
{
    cad_area *const area = (cad_area *)layout.descriptor;

    area->next = NULL;
    area->book = cad_book_at(layout.descriptor + CAD_AREA_DESCRIPTOR_BYTES, layout.pages);
    area->base = layout.base;
    area->limit = layout.base + (layout.pages * page_size);
    area->start = layout.start;
    area->end = layout.end;
    return area;
}
