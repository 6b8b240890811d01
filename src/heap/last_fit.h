/* Taking memory from the top of a heap, for stacks. */
#ifndef CAD_HEAP_LAST_FIT_H
#define CAD_HEAP_LAST_FIT_H

#include <cadastre/heap.h>

/*
 * The end of the highest free block that has this size, and at least a chunk's pages: only blocks
 * that cross chunks are looked at. NULL if there is none. O(areas + log pages).
 */
void *cad_heap_get_last(cadastre_heap *heap, uintptr_t size);

#endif
