#include "heap/pages.h"

void cad_pages_init(cad_book book)
{
    for (uint32_t chunk = 0U; chunk <= cad_book_last_chunk(book); chunk++) {
        book.chunks[chunk].starts = 0U;
        book.chunks[chunk].marks = 0U;
        book.chunks[chunk].tail_end = 0U;
        book.chunks[chunk].head_start = 0U;
    }
    cad_map_set_start(book, 0U);
    cad_map_set_start(book, book.pages);
    cad_map_link(book, 0U, book.pages);
    cad_map_mark(book, 0U, book.pages);
    cad_tree_clear(book);
}

uint32_t cad_pages_used_size(cad_book book, uint32_t first)
{
    if (!cad_map_is_start(book, first)) {
        return 0U;
    }
    const uint32_t end = cad_map_block_end(book, first);

    return cad_map_is_marked(book, end) ? 0U : (end - first);
}

bool cad_pages_is_free(cad_book book, uint32_t page)
{
    const uint32_t chunk = cad_chunk_of(page);

    if (cad_bits_above(book.chunks[chunk].starts, cad_bit_of(page)) != 0U) {
        return cad_map_is_marked(book, page + 1U);
    }
    /* The block ends in a later chunk. If it is free, no free block is filed in between. */
    const uint32_t next = cad_tree_next(book, chunk);

    return cad_bit_test(book.chunks[next].marks, 0U) && (book.chunks[next].head_start <= page);
}

uint32_t cad_pages_largest(cad_book book)
{
    const uint32_t in_tree = cad_tree_largest(book);
    const uint32_t in_last = cad_chunk_largest(book, cad_book_last_chunk(book));

    return (in_tree > in_last) ? in_tree : in_last;
}

static cad_resizing shrink(cad_book book, uint32_t first, uint32_t cut, uint32_t end)
{
    cad_resizing resizing = {true, false, 0U};

    cad_map_set_start(book, cut);
    cad_map_link(book, first, cut);
    cad_map_link(book, cut, end);
    const cad_release release = cad_pages_return(book, cut);

    resizing.gained = release.merged == 0U;
    return resizing;
}

static cad_resizing grow(cad_book book, uint32_t first, uint32_t end, uint32_t cut)
{
    cad_resizing resizing = {false, false, 0U};

    if (end == book.pages) {
        return resizing;
    }
    const uint32_t next_end = cad_map_block_end(book, end);
    const uint32_t chunk = cad_chunk_of(next_end);

    if (!cad_map_is_marked(book, next_end) || (cut > next_end)) {
        return resizing;
    }
    if (cad_chunk_of(end) == chunk) {
        cad_pages_take_inner(book, chunk, cad_bit_of(end), cut - end);
    } else {
        cad_pages_take_head(book, chunk, end, cut, next_end);
    }
    if (chunk != cad_book_last_chunk(book)) {
        cad_tree_lower(book, chunk, cad_chunk_largest(book, chunk));
    }
    cad_map_clear_start(book, end);
    cad_map_link(book, first, cut);
    resizing.done = true;
    resizing.lost = (cut == next_end) ? 1U : 0U;
    return resizing;
}

cad_resizing cad_pages_resize(cad_book book, uint32_t first, uint32_t count)
{
    const uint32_t end = cad_map_block_end(book, first);
    const uint32_t cut = first + count;
    cad_resizing resizing = {true, false, 0U};

    if (cut < end) {
        resizing = shrink(book, first, cut, end);
    } else if (cut > end) {
        resizing = grow(book, first, end, cut);
    } else {
        /* The block has that size already. */
    }
    return resizing;
}
