/* The max-tree over the chunks. Every loop takes one step a level. */
#ifndef CAD_HEAP_TREE_H
#define CAD_HEAP_TREE_H

#include "heap/book.h"

static inline uint32_t cad_tree_parent(uint32_t node)
{
    return node / 4U;
}

static inline int32_t cad_tree_larger(int32_t one, int32_t other)
{
    return (one > other) ? one : other;
}

static inline int32_t cad_tree_largest_child(cad_book book, uint32_t node)
{
    const int32_t *const child = &book.tree[4U * node];

    return cad_tree_larger(cad_tree_larger(child[0], child[1]),
                           cad_tree_larger(child[2], child[3]));
}

/* The largest leaf. */
static inline uint32_t cad_tree_largest(cad_book book)
{
    return (uint32_t)cad_tree_larger(book.tree[1], cad_tree_larger(book.tree[2], book.tree[3]));
}

/* The first chunk under a node whose leaf is at least size; the node must be. */
static inline uint32_t cad_tree_descend(cad_book book, uint32_t top, int32_t size)
{
    uint32_t node = top;

    do {
        const int32_t *const child = &book.tree[4U * node];

        node *= 4U;
        if (child[0] < size) {
            node++;
            if (child[1] < size) {
                node += 1U + (uint32_t)((uint32_t)child[2] < (uint32_t)size);
            }
        }
    } while (node < book.first_leaf);
    return node - book.first_leaf;
}

/* The first chunk whose leaf is at least size, or else the last chunk. */
static inline uint32_t cad_tree_find(cad_book book, uint32_t size)
{
    uint32_t top = 1U;

    if (book.tree[1] < (int32_t)size) {
        if (book.tree[2] >= (int32_t)size) {
            top = 2U;
        } else if (book.tree[3] >= (int32_t)size) {
            top = 3U;
        } else {
            return cad_book_last_chunk(book);
        }
    }
    return cad_tree_descend(book, top, (int32_t)size);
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
        largest = cad_tree_largest_child(book, node);
    }
}

/* Makes every leaf 0. Linear in the chunks. */
void cad_tree_clear(cad_book book);

/* The first chunk after this one whose leaf is not 0, or else the last chunk. */
uint32_t cad_tree_next(cad_book book, uint32_t chunk);

#endif
