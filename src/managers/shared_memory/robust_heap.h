/*
 * A heap of pages that survives the death of its user at any instruction.
 *
 * Beside the allocator's book it keeps one byte a page, which marks each chunk's first page with
 * its owner, and its last page. A single store commits or releases a chunk there, so the marks are
 * always true, and the book can be thrown away and rebuilt from them.
 */
#ifndef CAD_SHARED_MEMORY_ROBUST_HEAP_H
#define CAD_SHARED_MEMORY_ROBUST_HEAP_H

#include <stdbool.h>
#include <stdint.h>

#include "heap/book.h"

#define CAD_ROBUST_NO_PAGE UINT32_MAX
#define CAD_ROBUST_NO_OWNER 0U
#define CAD_ROBUST_MAX_OWNER 0x7FU

typedef struct {
    cad_book book;
    volatile uint8_t *marks; /* volatile keeps the stores in order */
} cad_robust_heap;

uint32_t cad_robust_heap_size(uint32_t pages);

/* Zeroed memory is a heap with no chunks that needs a rebuild. */
cad_robust_heap cad_robust_heap_at(uint8_t *memory, uint32_t pages);

/*
 * The first of count pages, which is not 0. A rebuild frees them again unless they are committed.
 */
uint32_t cad_robust_heap_reserve(const cad_robust_heap *heap, uint32_t count);
void cad_robust_heap_commit(const cad_robust_heap *heap, uint32_t page, uint32_t count,
                            uint8_t owner);

/* These two take any number as the page, and act only on the first page of a chunk. */
uint8_t cad_robust_heap_owner(const cad_robust_heap *heap, uint32_t page);
void cad_robust_heap_release(const cad_robust_heap *heap, uint32_t page);

/* The rest are linear in the pages. */
void cad_robust_heap_release_all(const cad_robust_heap *heap, uint8_t owner);
void cad_robust_heap_transfer(const cad_robust_heap *heap, uint8_t from, uint8_t to);
void cad_robust_heap_rebuild(const cad_robust_heap *heap);

/* True if the book is consistent, and its used blocks are exactly the marked chunks. */
bool cad_robust_heap_check(const cad_robust_heap *heap);

#endif
