/* The max-tree over the chunks. Every loop takes one step a level. */
#ifndef CAD_HEAP_TREE_H
#define CAD_HEAP_TREE_H

#include "heap/book.h"

static inline uint32_t cad_tree_parent(uint32_t node)
{
    return (node + 2U) / 4U;
}

static inline int32_t cad_tree_larger(int32_t one, int32_t other)
{
    return (one > other) ? one : other;
}

/* The first chunk under a node whose leaf is at least size; the node must be. */
static inline uint32_t cad_tree_descend(cad_book book, uint32_t top, int32_t size)
{
    uint32_t node = top;

    while (node < book.first_leaf) {
        const int32_t *const child = &book.tree[(4U * node) - 2U];

        if (child[0] >= size) {
            node = (4U * node) - 2U;
        } else if (child[1] >= size) {
            node = (4U * node) - 1U;
        } else if (child[2] >= size) {
            node = 4U * node;
        } else {
            node = (4U * node) + 1U;
        }
    }
    return node - book.first_leaf;
}

/* The first chunk whose leaf is at least size, or else the last chunk. */
static inline uint32_t cad_tree_find(cad_book book, uint32_t size)
{
    if (book.tree[CAD_TREE_ROOT] < (int32_t)size) {
        return cad_book_last_chunk(book);
    }
    return cad_tree_descend(book, CAD_TREE_ROOT, (int32_t)size);
}

/* Makes a chunk's leaf at least size. */
static inline void cad_tree_raise(cad_book book, uint32_t chunk, uint32_t size)
{
    uint32_t node = book.first_leaf + chunk;

    while (book.tree[node] < (int32_t)size) {
        book.tree[node] = (int32_t)size;
        node = cad_tree_parent(node);
    }
}

/* Sets a chunk's leaf to a size that is no larger than before. */
static inline void cad_tree_lower(cad_book book, uint32_t chunk, uint32_t size)
{
    uint32_t node = book.first_leaf + chunk;
    const int32_t before = book.tree[node];
    int32_t largest = (int32_t)size;

    while (largest < before) {
        book.tree[node] = largest;
        node = cad_tree_parent(node);
        if (node == 0U) {
            break;
        }
        const int32_t *const child = &book.tree[(4U * node) - 2U];

        largest = cad_tree_larger(child[0], child[1]);
        largest = cad_tree_larger(largest, child[2]);
        largest = cad_tree_larger(largest, child[3]);
    }
}

/* Makes every leaf 0. Linear in the chunks. */
void cad_tree_clear(cad_book book);

/* The first chunk after this one whose leaf is not 0, or else the last chunk. */
uint32_t cad_tree_next(cad_book book, uint32_t chunk);

#endif
