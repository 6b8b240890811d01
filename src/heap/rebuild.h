/* Writing the book of a merged area from the books of its parts, with no scratch memory. */
#ifndef CAD_HEAP_REBUILD_H
#define CAD_HEAP_REBUILD_H

#include "heap/book.h"

#define CAD_STRETCHES 2U

/* The pages of an old book from its first used block to its last. */
typedef struct {
    cad_book book;
    uint32_t first;     /* in the old book */
    uint32_t pages;     /* 0 if the book has no used block */
    uint32_t new_first; /* in the new book */
} cad_stretch;

/*
 * The stretches are in address order, as are their books. Those are destroyed, and may overlap the
 * new book in any way. Every other page becomes free. Returns the free blocks outside the
 * stretches. Linear in the pages.
 */
uint32_t cad_rebuild(cad_book book, const cad_stretch stretches[CAD_STRETCHES]);

#endif
