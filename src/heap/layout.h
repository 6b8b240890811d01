/* Dividing raw memory into pages and bookkeeping. Numbers only: nothing here touches memory. */
#ifndef CAD_HEAP_LAYOUT_H
#define CAD_HEAP_LAYOUT_H

#include <stdint.h>

typedef enum {
    CAD_BOOK_AT_TOP = 0,
    CAD_BOOK_AT_BOTTOM = 1
} cad_book_side;

/* The bookkeeping is a cad_area and then its book, as close to its end of the memory as can be. */
typedef struct {
    uintptr_t start; /* the raw memory is [start, end) */
    uintptr_t end;
    uintptr_t descriptor; /* a multiple of 8 */
    uintptr_t base;       /* page 0: the lowest multiple of the page size that is available */
    uint32_t pages;       /* 0 if there is no such layout */
} cad_layout;

/*
 * The layout with the most pages. There is none if start is 0 or not below end, if not one page
 * fits, or if the memory is longer than CAD_PAGES_MAX pages.
 */
cad_layout cad_layout_plan(uintptr_t start, uintptr_t end, uintptr_t page_size, cad_book_side side);

#endif
