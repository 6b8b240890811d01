/*
 * A private heap of one fixed extent, or of equal extents that it takes as it needs them. Each
 * extent is a heap of its own, so interrupts are masked for one operation on one area at a time.
 */
#ifndef CAD_EXTENT_HEAP_H
#define CAD_EXTENT_HEAP_H

#include <cadastre/rtai.h>
#include <stdbool.h>
#include <stdint.h>

typedef enum {
    CAD_EXTENT_OK,
    CAD_EXTENT_REFUSED, /* no room for a block, an area that wraps, or an interrupt handler */
    CAD_EXTENT_NO_MEMORY
} cad_extent_status;

/* With storage NULL the heap can grow. A refusal leaves the descriptor as it was. */
cad_extent_status cad_extent_heap_init(cadastre_extent_heap *heap, void *storage, uintptr_t size);
void cad_extent_heap_destroy(cadastre_extent_heap *heap);

/* These two also work in an interrupt handler, where the heap does not grow. */
void *cad_extent_heap_get(cadastre_extent_heap *heap, uintptr_t size, bool may_grow);
bool cad_extent_heap_return(const cadastre_extent_heap *heap, void *block);

#endif
