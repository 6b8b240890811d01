/* Reading and writing the chunks, by boundary number. Everything here takes constant time. */
#ifndef CAD_HEAP_MAP_H
#define CAD_HEAP_MAP_H

#include "heap/bits.h"
#include "heap/book.h"

static inline uint32_t cad_chunk_of(uint32_t boundary)
{
    return boundary / CAD_CHUNK_PAGES;
}

static inline uint32_t cad_bit_of(uint32_t boundary)
{
    return boundary % CAD_CHUNK_PAGES;
}

static inline bool cad_map_is_start(cad_book book, uint32_t boundary)
{
    return cad_bit_test(book.chunks[cad_chunk_of(boundary)].starts, cad_bit_of(boundary));
}

/* At the end of a block, this tells whether the block is free. */
static inline bool cad_map_is_marked(cad_book book, uint32_t boundary)
{
    return cad_bit_test(book.chunks[cad_chunk_of(boundary)].marks, cad_bit_of(boundary));
}

/* The end of the block that starts at first. */
static inline uint32_t cad_map_block_end(cad_book book, uint32_t first)
{
    const cad_chunk *const chunk = &book.chunks[cad_chunk_of(first)];
    const uint32_t later = cad_bits_above(chunk->starts, cad_bit_of(first));

    if (later == 0U) {
        return chunk->tail_end;
    }
    return (first - cad_bit_of(first)) + cad_bits_lowest(later);
}

/* The start of the block that ends at end. */
static inline uint32_t cad_map_block_start(cad_book book, uint32_t end)
{
    const cad_chunk *const chunk = &book.chunks[cad_chunk_of(end)];
    const uint32_t earlier = cad_bits_below(chunk->starts, cad_bit_of(end));

    if (earlier == 0U) {
        return chunk->head_start;
    }
    return (end - cad_bit_of(end)) + cad_bits_highest(earlier);
}

static inline void cad_map_set_start(cad_book book, uint32_t boundary)
{
    cad_chunk *const chunk = &book.chunks[cad_chunk_of(boundary)];

    chunk->starts = cad_bit_set(chunk->starts, cad_bit_of(boundary));
}

static inline void cad_map_clear_start(cad_book book, uint32_t boundary)
{
    cad_chunk *const chunk = &book.chunks[cad_chunk_of(boundary)];

    chunk->starts = cad_bit_clear(chunk->starts, cad_bit_of(boundary));
}

/* Lets each end of [first, end) find the other. */
static inline void cad_map_link(cad_book book, uint32_t first, uint32_t end)
{
    if (cad_chunk_of(first) != cad_chunk_of(end)) {
        book.chunks[cad_chunk_of(first)].tail_end = end;
        book.chunks[cad_chunk_of(end)].head_start = first;
    }
}

/* Marks the boundaries from first + 1 to end that are in the chunk of end. */
static inline void cad_map_mark(cad_book book, uint32_t first, uint32_t end)
{
    cad_chunk *const chunk = &book.chunks[cad_chunk_of(end)];

    if (cad_chunk_of(first) == cad_chunk_of(end)) {
        chunk->marks = cad_bits_set_span(chunk->marks, cad_bit_of(first), cad_bit_of(end));
    } else {
        chunk->marks = cad_bits_set_through(chunk->marks, cad_bit_of(end));
    }
}

/* The reverse of cad_map_mark. */
static inline void cad_map_unmark(cad_book book, uint32_t first, uint32_t end)
{
    cad_chunk *const chunk = &book.chunks[cad_chunk_of(end)];

    if (cad_chunk_of(first) == cad_chunk_of(end)) {
        chunk->marks = cad_bits_clear_span(chunk->marks, cad_bit_of(first), cad_bit_of(end));
    } else {
        chunk->marks = cad_bits_above(chunk->marks, cad_bit_of(end));
    }
}

#endif
