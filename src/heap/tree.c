#include "heap/tree.h"

void cad_tree_clear(cad_book book)
{
    int32_t *const tree = book.tree;
    const uint32_t count = cad_book_nodes_from(book.first_leaf, book.pages);

    /*@ loop invariant 1 <= node <= count;
        loop invariant \forall integer k; 1 <= k < node ==> book.tree[k] == 0;
        loop assigns node, book.tree[0 .. nodes(book) - 1];
        loop variant count - node;
    */
    for (uint32_t node = 1U; node < count; node++) {
        tree[node] = 0;
    }
    tree[0] = INT32_MAX;
    /*@ assert \forall integer k; 1 <= k < count ==> book.tree[k] == 0; */
}

uint32_t cad_tree_next(cad_book book, uint32_t chunk)
{
    uint32_t node = book.first_leaf + chunk;

    /*@ loop invariant node < nodes(book);
        loop assigns node;
        loop variant node == 0 ? 0 : 8 * (node / 4) + 4 - node % 4;
    */
    while (node > 0U) {
        if (cad_tree_parent(node + 1U) != cad_tree_parent(node)) {
            node = cad_tree_parent(node);
        } else {
            node++;
            if (book.tree[node] > 0) {
                return (node < book.first_leaf) ? cad_tree_descend(book, node, 1)
                                                : (node - book.first_leaf);
            }
        }
    }
    return cad_book_last_chunk(book);
}
