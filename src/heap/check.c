/*
 * Finds damage in a heap's bookkeeping. Addresses come only from members under a checksum: what the
 * chunks and the tree hold is compared, and never followed.
 */
#include "heap/check.h"

#include <stddef.h>

#include "heap/area.h"
#include "heap/checksum.h"

/* What the masks add up to. They alone cannot show that a used block was split or joined. */
typedef struct {
    uintptr_t pages;
    uintptr_t free_pages;
    uint32_t free_blocks;
    uint32_t used_blocks;
} totals;

static bool report(cadastre_fault *fault, const char *what, const void *where)
{
    fault->what = what;
    fault->where = where;
    return false;
}

static bool check_ends(cad_book book, cadastre_fault *fault)
{
    const cad_chunk *const last = &book.chunks[cad_book_last_chunk(book)];

    if (!cad_map_is_start(book, 0U)) {
        return report(fault, "no block starts at the first page", &book.chunks[0].starts);
    }
    if ((last->starts >> cad_bit_of(book.pages)) != 1U) {
        return report(fault, "the blocks do not end with the area", &last->starts);
    }
    return true;
}

static bool check_links(cad_book book, uint32_t first, uint32_t end, cadastre_fault *fault)
{
    const cad_chunk *const tail = &book.chunks[cad_chunk_of(first)];
    const cad_chunk *const head = &book.chunks[cad_chunk_of(end)];

    if (tail->tail_end != end) {
        return report(fault, "a block's link to its end is wrong", &tail->tail_end);
    }
    if (head->head_start != first) {
        return report(fault, "a block's link to its start is wrong", &head->head_start);
    }
    return true;
}

/* Checks the blocks that end in a chunk. The first of them starts at *first, which moves on. */
static bool check_chunk(cad_book book, uint32_t chunk, uint32_t *first, totals *found,
                        cadastre_fault *fault)
{
    const cad_chunk *const entry = &book.chunks[chunk];
    uint32_t pending = (chunk == 0U) ? cad_bit_clear(entry->starts, 0U) : entry->starts;
    uint32_t marks = 0U;

    while (pending != 0U) {
        const uint32_t bit = cad_bits_lowest(pending);
        const uint32_t end = (chunk * CAD_CHUNK_PAGES) + bit;
        const bool crosses = cad_chunk_of(*first) != chunk;

        if (crosses) {
            if (!check_links(book, *first, end, fault)) {
                return false;
            }
        }
        if (!cad_bit_test(entry->marks, bit)) {
            found->used_blocks++;
        } else if (cad_map_is_marked(book, *first)) {
            return report(fault, "two free blocks touch", entry);
        } else {
            marks = crosses ? cad_bits_set_through(marks, bit)
                            : cad_bits_set_span(marks, cad_bit_of(*first), bit);
            found->free_blocks++;
            found->free_pages += end - *first;
        }
        *first = end;
        pending &= pending - 1U;
    }
    if (marks != entry->marks) {
        return report(fault, "the free marks do not match the blocks", entry);
    }
    return true;
}

/* What a node must hold, given sound chunks and sound children. */
static int32_t node_value(cad_book book, uint32_t node, uint32_t nodes)
{
    if (node == 0U) {
        return INT32_MAX;
    }
    if (node < book.first_leaf) {
        return (node < cad_tree_parent(nodes)) ? cad_tree_largest_child(book, node) : 0;
    }
    const uint32_t chunk = node - book.first_leaf;

    return (chunk < cad_book_last_chunk(book)) ? (int32_t)cad_chunk_largest(book, chunk) : 0;
}

/* Leaves first, so that a damaged node is named, and not its parent. */
static bool check_tree(cad_book book, cadastre_fault *fault)
{
    const uint32_t nodes = cad_book_nodes(book.pages);

    for (uint32_t left = nodes; left > 0U; left--) {
        const uint32_t node = left - 1U;

        if (book.tree[node] != node_value(book, node, nodes)) {
            return report(fault, "a node of the search tree is wrong", &book.tree[node]);
        }
    }
    return true;
}

static bool check_book(cad_book book, totals *found, cadastre_fault *fault)
{
    uint32_t first = 0U;

    if (!check_ends(book, fault)) {
        return false;
    }
    for (uint32_t chunk = 0U; chunk <= cad_book_last_chunk(book); chunk++) {
        if (!check_chunk(book, chunk, &first, found, fault)) {
            return false;
        }
    }
    found->pages += book.pages;
    return check_tree(book, fault);
}

static bool check_area(const cad_area *area, totals *found, cadastre_fault *fault)
{
    if (area->checksum != cad_area_checksum(area)) {
        return report(fault, "an area's descriptor is damaged", area);
    }
    return check_book(area->book, found, fault);
}

bool cad_book_check(cad_book book, cadastre_fault *fault)
{
    totals found = {0U, 0U, 0U, 0U};

    return check_book(book, &found, fault);
}

static bool check_stats(const cadastre_heap *heap, const totals *found, cadastre_fault *fault)
{
    const struct cad_stats *const stats = &heap->stats;

    if ((found->used_blocks != (stats->allocs - stats->frees)) ||
        (found->free_blocks != stats->free_blocks)) {
        return report(fault, "the blocks do not match their counters", stats);
    }
    if (((found->pages * heap->page_size) != stats->size) ||
        ((found->free_pages * heap->page_size) != stats->free_size)) {
        return report(fault, "the pages do not match their counters", stats);
    }
    if ((stats->min_free_size > stats->free_size) ||
        (stats->max_free_blocks < stats->free_blocks)) {
        return report(fault, "a recorded extreme is impossible", stats);
    }
    return true;
}

bool cadastre_heap_check(const cadastre_heap *heap, cadastre_fault *fault)
{
    totals found = {0U, 0U, 0U, 0U};

    if (heap->checksum != cad_heap_checksum(heap)) {
        return report(fault, "the heap's control block is damaged", heap);
    }
    for (const cad_area *area = heap->areas; area != NULL; area = area->next) {
        if (!check_area(area, &found, fault)) {
            return false;
        }
    }
    return check_stats(heap, &found, fault);
}
