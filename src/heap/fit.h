/* First fit among the free blocks filed under one chunk. The caller mends the tree. */
#ifndef CAD_HEAP_FIT_H
#define CAD_HEAP_FIT_H

#include "heap/blocks.h"
#include "heap/chunk.h"
#include "heap/logic/fit.h"

typedef struct {
    bool found;
    uint32_t first; /* book.pages if nothing fits */
    uint32_t whole; /* 1 if a free block was used up, else 0 */
    uint32_t head;  /* the size of the chunk's head, less what was taken from it */
} cad_grant;

/*@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book);
    requires is_head_size(book, chunk, head) && 0 < count <= head;
    assigns book.chunks[0 .. last_chunk(book)];
    ensures map_ok(book) && \result.found != 0;
    ensures granted{Pre, Post}(book, chunk, count, \result.first, \result.whole, \result.head);
*/
static inline cad_grant cad_fit_head(cad_book book, uint32_t chunk, uint32_t count, uint32_t head)
{
    const uint32_t first = book.chunks[chunk].head_start;
    const uint32_t left = head - count;

    /*@ assert free_block(book, first, first + head); */
    /*@ assert lowest_in_chunk(book, chunk, count, first); */
    cad_blocks_take_head(book, chunk, first, first + count, first + head);
    /*@ assert left > 0 ==> free_block(book, first + count, first + head); */
    /*@ assert has_room(book, chunk, left); */
    /*@ assert head_no_larger(book, chunk, left); */
    const cad_grant grant = {true, first, (left == 0U) ? 1U : 0U, left};

    return grant;
}

/*@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book);
    requires is_head_size(book, chunk, head) && head < count;
    requires fits != 0 && fitting_runs(book, chunk, count, fits);
    assigns book.chunks[0 .. last_chunk(book)];
    ensures map_ok(book) && \result.found != 0;
    ensures granted{Pre, Post}(book, chunk, count, \result.first, \result.whole, \result.head);
*/
static inline cad_grant cad_fit_inner(cad_book book, uint32_t chunk, uint32_t count, uint32_t head,
                                      uint32_t fits)
{
    const uint32_t after = cad_bits_lowest(fits);
    /*@ ghost the_lowest_run_starts_a_block(book, chunk, count, fits, after); */
    const uint32_t position = after - 1U;
    const uint32_t first = (chunk * CAD_CHUNK_PAGES) + position;
    const bool whole = cad_bit_test(book.chunks[chunk].starts, position + count);

    /*@ ghost const uint32_t end = start_above(book, first); */
    /*@ ghost const uint32_t head_first = book.chunks[chunk].head_start; */
    /*@ assert free_block(book, first, end) && end / 32 == chunk && first + count <= end; */
    /*@ assert (first + count) / 32 == chunk && (first + count) % 32 == position + count; */
    /*@ assert whole != 0 <==> is_start(book, first + count); */
    /*@ assert whole != 0 <==> first + count == end; */
    cad_blocks_take_inner(book, chunk, position, count);
    /*@ assert front_taken{Pre, Here}(book, first, first + count, end); */
    /*@ assert head > 0 ==> free_block(book, head_first, head_first + head); */
    /*@ assert has_room(book, chunk, head); */
    /*@ assert head_no_larger(book, chunk, head); */
    const cad_grant grant = {true, first, whole ? 1U : 0U, head};

    return grant;
}

/*@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book) && page_count(count);
    assigns book.chunks[0 .. last_chunk(book)];
    ensures map_ok(book);
    ensures \result.found != 0 ==>
      granted{Pre, Post}(book, chunk, count, \result.first, \result.whole, \result.head);
    ensures \result.found == 0 ==> \result.first == book.pages &&
      none_larger{Pre}(book, chunk, count - 1) && same_chunks{Pre, Post}(book) &&
      same_free_blocks{Pre, Post}(book);
*/
static inline cad_grant cad_fit_take(cad_book book, uint32_t chunk, uint32_t count)
{
    const uint32_t head = cad_chunk_head_size(book, chunk);

    if (head >= count) {
        return cad_fit_head(book, chunk, count, head);
    }
    const uint32_t fits = cad_chunk_fits(book, chunk, count);

    if (fits != 0U) {
        return cad_fit_inner(book, chunk, count, head, fits);
    }
    const cad_grant none = {false, book.pages, 0U, head};

    return none;
}

#endif
