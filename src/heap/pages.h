/*
 * Exact first fit over the pages of one book. Get, return and resize cost O(log pages).
 *
 * Get and return are inline so that each compiles into its caller as one function.
 */
#ifndef CAD_HEAP_PAGES_H
#define CAD_HEAP_PAGES_H

#include "heap/chunk.h"
#include "heap/tree.h"

typedef struct {
    bool found;
    uint32_t first; /* book.pages if nothing fits */
    uint32_t whole; /* a free block was used up */
} cad_grant;

typedef struct {
    bool accepted;
    uint32_t pages;  /* 0 if refused */
    uint32_t merged; /* free neighbours, 0 to 2 */
} cad_release;

typedef struct {
    bool done;
    bool gained;   /* a free block appeared */
    uint32_t lost; /* a free block was used up */
} cad_resizing;

/* One free block of all the pages. Linear in the pages. */
void cad_pages_init(cad_book book);

/* The size of the used block that starts at a page of the book, or 0 if none does. */
uint32_t cad_pages_used_size(cad_book book, uint32_t first);

/* Whether a page of the book is in a free block. O(log pages). */
bool cad_pages_is_free(cad_book book, uint32_t page);

/* The size of the largest free block, or 0. */
uint32_t cad_pages_largest(cad_book book);

/* Gives the used block that starts at first a size of 1 to book.pages pages, if there is room. */
cad_resizing cad_pages_resize(cad_book book, uint32_t first, uint32_t count);

/* Cuts a used block off the front of a free block that starts at this bit and ends in the chunk. */
static inline void cad_pages_take_inner(cad_book book, uint32_t chunk, uint32_t bit, uint32_t count)
{
    cad_chunk *const entry = &book.chunks[chunk];

    entry->starts = cad_bit_set(entry->starts, bit + count);
    entry->marks = cad_bits_clear_span(entry->marks, bit, bit + count);
}

/* Cuts the used block [first, cut) off the free block [first, end), which leaves its chunk. */
static inline void cad_pages_take_head(cad_book book, uint32_t chunk, uint32_t first, uint32_t cut,
                                       uint32_t end)
{
    cad_chunk *const entry = &book.chunks[chunk];

    if (cad_chunk_of(cut) == chunk) {
        entry->starts = cad_bit_set(entry->starts, cad_bit_of(cut));
        entry->marks = cad_bits_above(entry->marks, cad_bit_of(cut));
        book.chunks[cad_chunk_of(first)].tail_end = cut;
    } else {
        cad_map_set_start(book, cut);
        book.chunks[cad_chunk_of(cut)].tail_end = end;
        entry->head_start = cut;
        cad_map_link(book, first, cut);
    }
}

/* Takes 1 to book.pages pages from the front of the lowest free block that has them. */
static inline cad_grant cad_pages_get(cad_book book, uint32_t count)
{
    const uint32_t chunk = cad_tree_find(book, count);
    cad_chunk *const entry = &book.chunks[chunk];
    uint32_t head = cad_chunk_head_size(book, chunk);
    cad_grant grant = {false, book.pages, 0U};

    if (head >= count) {
        grant.first = entry->head_start;
        cad_pages_take_head(book, chunk, grant.first, grant.first + count, grant.first + head);
        head -= count;
        grant.whole = (head == 0U) ? 1U : 0U;
    } else {
        const uint32_t runs = (count < CAD_CHUNK_PAGES) ? cad_bits_runs(entry->marks, count) : 0U;

        if (runs == 0U) {
            return grant;
        }
        const uint32_t bit = cad_bits_lowest(runs) - 1U;

        grant.first = (chunk * CAD_CHUNK_PAGES) + bit;
        grant.whole = cad_bit_test(entry->starts, bit + count) ? 1U : 0U;
        cad_pages_take_inner(book, chunk, bit, count);
    }
    if (chunk != cad_book_last_chunk(book)) {
        cad_tree_lower(book, chunk, cad_chunk_largest_given(book, chunk, head));
    }
    grant.found = true;
    return grant;
}

/* Frees the used block that starts at a page of the book. A refusal changes nothing. */
static inline cad_release cad_pages_return(cad_book book, uint32_t first)
{
    cad_release release = {false, 0U, 0U};

    if (!cad_map_is_start(book, first)) {
        return release;
    }
    const uint32_t end = cad_map_block_end(book, first);
    uint32_t low = first;
    uint32_t high = end;

    if (cad_map_is_marked(book, end)) {
        return release;
    }
    release.accepted = true;
    release.pages = end - first;
    if (end < book.pages) {
        const uint32_t next_end = cad_map_block_end(book, end);

        if (cad_map_is_marked(book, next_end)) {
            high = next_end;
            cad_map_clear_start(book, end);
            release.merged++;
        }
    }
    uint32_t stale = cad_book_last_chunk(book);
    if (cad_map_is_marked(book, first)) {
        low = cad_map_block_start(book, first);
        cad_map_clear_start(book, first);
        release.merged++;
        if (cad_chunk_of(first) != cad_chunk_of(high)) {
            cad_map_unmark(book, low, first);
            stale = cad_chunk_of(first);
        }
    }
    cad_map_link(book, low, high);
    cad_map_mark(book, low, high);
    /* Raising first lets the lowering stop where the two paths meet. */
    if (cad_chunk_of(high) != cad_book_last_chunk(book)) {
        cad_tree_raise(book, cad_chunk_of(high), high - low);
    }
    if (stale != cad_book_last_chunk(book)) {
        cad_tree_lower(book, stale, cad_chunk_largest(book, stale));
    }
    return release;
}

#endif
