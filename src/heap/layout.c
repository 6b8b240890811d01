#include "heap/layout.h"

#include "heap/area.h"

/* The distance from an address up to the next multiple of a unit. */
static uintptr_t padding(uintptr_t address, uintptr_t unit)
{
    const uintptr_t excess = address % unit;

    return (excess == 0U) ? 0U : (unit - excess);
}

uintptr_t cad_layout_overhead(uint32_t pages)
{
    return CAD_AREA_DESCRIPTOR_BYTES + cad_book_bytes(pages);
}

cad_layout cad_layout_place(uintptr_t start, uintptr_t end, uintptr_t page_size, cad_book_side side,
                            uint32_t pages)
{
    const uintptr_t overhead = cad_layout_overhead(pages);
    const uintptr_t slack =
        (side == CAD_BOOK_AT_TOP) ? (end % CAD_AREA_ALIGNMENT) : padding(start, CAD_AREA_ALIGNMENT);
    cad_layout layout = {start, end, 0U, 0U, 0U};
    uintptr_t low = start;
    uintptr_t high = end;

    if ((end - start) < (slack + overhead)) {
        return layout;
    }
    if (side == CAD_BOOK_AT_TOP) {
        high = end - (slack + overhead);
        layout.descriptor = high;
    } else {
        low = start + (slack + overhead);
        layout.descriptor = start + slack;
    }
    const uintptr_t skipped = padding(low, page_size);

    if ((skipped <= (high - low)) && (pages <= (((high - low) - skipped) / page_size))) {
        layout.base = low + skipped;
        layout.pages = pages;
    }
    return layout;
}

cad_layout cad_layout_plan(uintptr_t start, uintptr_t end, uintptr_t page_size, cad_book_side side)
{
    cad_layout best = {start, end, 0U, 0U, 0U};
    uint32_t too_many = CAD_PAGES_MAX + 1U;

    if ((start == 0U) || (start >= end) || ((((end - start) - 1U) / page_size) >= CAD_PAGES_MAX)) {
        return best;
    }
    /* More pages need a larger book, so bisect. */
    while ((too_many - best.pages) > 1U) {
        const uint32_t pages = (best.pages + too_many) / 2U;
        const cad_layout layout = cad_layout_place(start, end, page_size, side, pages);

        if (layout.pages != 0U) {
            best = layout;
        } else {
            too_many = pages;
        }
    }
    return best;
}
