#include "heap/tree.h"

void cad_tree_clear(cad_book book)
{
    const uint32_t nodes = cad_book_nodes(book.pages);

    book.tree[0] = INT32_MAX;
    for (uint32_t node = 1U; node < nodes; node++) {
        book.tree[node] = 0;
    }
}

uint32_t cad_tree_next(cad_book book, uint32_t chunk)
{
    uint32_t node = book.first_leaf + chunk;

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
