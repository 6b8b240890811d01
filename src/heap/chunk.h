/* Searches among the free blocks filed under one chunk, in constant time. */
#ifndef CAD_HEAP_CHUNK_H
#define CAD_HEAP_CHUNK_H

#include "heap/map.h"

/* The size of the free block that ends in this chunk and starts in an earlier one, or 0. */
static inline uint32_t cad_chunk_head_size(cad_book book, uint32_t chunk)
{
    const cad_chunk *const entry = &book.chunks[chunk];

    if (!cad_bit_test(entry->marks, 0U)) {
        return 0U;
    }
    return ((chunk * CAD_CHUNK_PAGES) + cad_bits_lowest(entry->starts)) - entry->head_start;
}

/* The size of the largest free block, given that of one which is no smaller than the head. */
static inline uint32_t cad_chunk_largest_given(cad_book book, uint32_t chunk, uint32_t known)
{
    if (known >= CAD_CHUNK_PAGES) {
        return known;
    }
    const uint32_t run = cad_bits_longest_run(book.chunks[chunk].marks);

    return (run > known) ? run : known;
}

/* The size of the largest free block, or 0: what the chunk's leaf must hold. */
static inline uint32_t cad_chunk_largest(cad_book book, uint32_t chunk)
{
    return cad_chunk_largest_given(book, chunk, cad_chunk_head_size(book, chunk));
}

#endif
