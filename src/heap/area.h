/* One area of a heap: its descriptor, and the step from bytes to pages and back. */
#ifndef CAD_HEAP_AREA_H
#define CAD_HEAP_AREA_H

#include "heap/layout.h"
#include "heap/pages.h"

/* Page sizes and the bookkeeping's address are multiples of this. */
#define CAD_AREA_ALIGNMENT 8U

/* Get, return and resize never write to a descriptor. */
typedef struct cad_area {
    struct cad_area *next; /* at a higher address, or NULL */
    cad_book book;         /* right after the descriptor, unless a merge put it elsewhere */
    uintptr_t base;        /* the pages are [base, limit); both are multiples of the page size */
    uintptr_t limit;
    uintptr_t start; /* the memory as it was given is [start, end) */
    uintptr_t end;
    uintptr_t seal; /* of the members above, and of the descriptor's address */
} cad_area;

#define CAD_AREA_DESCRIPTOR_BYTES ((((uintptr_t)sizeof(cad_area) + 7U) / 8U) * 8U)

/* Writes the descriptor of a layout, with no next area. The book is left as it is. */
cad_area *cad_area_describe(cad_layout layout, uintptr_t page_size);

uintptr_t cad_area_seal(const cad_area *area);

/* The pages that hold a size of at least one byte, or 0 if the area has not that many. */
static inline uint32_t cad_area_pages_for(const cad_area *area, uintptr_t page_size, uintptr_t size)
{
    const uintptr_t more = (size - 1U) / page_size;

    return (more < area->book.pages) ? ((uint32_t)more + 1U) : 0U;
}

/* The page that holds an address in [base, limit). */
static inline uint32_t cad_area_page_at(const cad_area *area, uintptr_t page_size,
                                        uintptr_t address)
{
    return (uint32_t)((address - area->base) / page_size);
}

static inline uintptr_t cad_area_address_of(const cad_area *area, uintptr_t page_size,
                                            uint32_t page)
{
    return area->base + (page * page_size);
}

#endif
