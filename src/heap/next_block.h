/* The block after an address, in steps between which the heap may change. */
#ifndef CAD_HEAP_NEXT_BLOCK_H
#define CAD_HEAP_NEXT_BLOCK_H

#include <cadastre/heap.h>

typedef enum {
    CAD_SEARCH_FOUND,
    CAD_SEARCH_NONE,
    CAD_SEARCH_GOES_ON /* from the new address */
} cad_search;

/*
 * Finds the first block that starts above *after. O(areas + log pages). One step is enough, unless
 * the address is deep inside a long segment: nothing there tells where that ends.
 */
cad_search cad_heap_next_block(const cadastre_heap *heap, uintptr_t *after, cadastre_block *block);

#endif
