/* The free blocks filed under a chunk, and how they show as runs of marks. */
#ifndef CAD_HEAP_LOGIC_CHUNK_H
#define CAD_HEAP_LOGIC_CHUNK_H

#include "heap/logic/map.h"

/*@
  predicate has_room(cad_book book, integer chunk, integer size) =
    size == 0 || \exists integer first, end;
      free_block(book, first, end) && end / 32 == chunk && end - first >= size;

  predicate none_larger(cad_book book, integer chunk, integer size) =
    \forall integer first, end; free_block(book, first, end) && end / 32 == chunk ==>
      end - first <= size;

  predicate largest_filed(cad_book book, integer chunk, integer size) =
    has_room(book, chunk, size) && none_larger(book, chunk, size);

  predicate head_no_larger(cad_book book, integer chunk, integer size) =
    \forall integer first, end; free_block(book, first, end) && first / 32 < end / 32 == chunk ==>
      end - first <= size;

  predicate is_head_size(cad_book book, integer chunk, integer size) =
    \let first = head_start(book, chunk);
    head_no_larger(book, chunk, size) &&
    (size == 0 ||
     (free_block(book, first, first + size) && first / 32 < (first + size) / 32 == chunk));

  predicate run_in_block(cad_book book, integer chunk, integer position, integer length) =
    \exists integer first, end; free_block(book, first, end) && end / 32 == chunk &&
      first < 32 * chunk + position && 32 * chunk + position + length <= end + 1;

  // Every block that fits shows in the word, and every bit of it lies in a block that fits.
  predicate fitting_runs(cad_book book, integer chunk, integer count, integer word) =
    (\forall integer first, end; free_block(book, first, end) && end / 32 == chunk &&
      end - first >= count ==> first / 32 == chunk && bit(word, first % 32 + 1)) &&
    (\forall integer position; 0 <= position < 32 && bit(word, position) ==>
      run_in_block(book, chunk, position, count));
*/

/*@ ghost
  /@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book) && position < 32;
     assigns \nothing;
     ensures \forall integer length; length > 0 && run(book.chunks[chunk].marks, position, length)
       ==> run_in_block(book, chunk, position, length);
  @/
  static void a_run_lies_in_a_block(cad_book book, uint32_t chunk, uint32_t position)
  {
    const uint32_t at = (32U * chunk) + position;

    if (peek(book.chunks[chunk].marks, position)) {
      /@ assert is_marked(book, at) && described(book, at); @/
      const uint32_t first = start_at_or_below(book, at - 1U);
      const uint32_t end = start_above(book, at - 1U);

      /@ assert block(book, first, end); @/
      /@ assert free_block(book, first, end) && end / 32 == chunk; @/
      if (end < book.pages) {
        const uint32_t next_end = start_above(book, end);

        /@ assert block(book, end, next_end); @/
      }
      /@ assert described(book, end + 1) ==> !is_marked(book, end + 1); @/
      /@ assert end % 32 < 31 ==> !bit(book.chunks[chunk].marks, end % 32 + 1); @/
    }
  }

  /@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book);
     assigns \nothing;
     ensures \forall integer position, length;
       length > 0 && run(book.chunks[chunk].marks, position, length) ==>
         run_in_block(book, chunk, position, length);
  @/
  static void runs_lie_in_blocks(cad_book book, uint32_t chunk)
  {
    /@ loop invariant next <= 32;
       loop invariant \forall integer position, length;
         position < next && length > 0 && run(book.chunks[chunk].marks, position, length) ==>
           run_in_block(book, chunk, position, length);
       loop assigns next;
       loop variant 32 - next;
    @/
    for (uint32_t next = 0U; next < 32U; next++) {
      a_run_lies_in_a_block(book, chunk, next);
    }
  }

  /@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book);
     assigns \nothing;
     ensures \forall integer first, end;
       free_block(book, first, end) && first / 32 == end / 32 == chunk && length <= end - first ==>
         run(book.chunks[chunk].marks, first % 32 + 1, length);
  @/
  static void inner_blocks_are_runs(cad_book book, uint32_t chunk, uint32_t length)
  {
    /@ assert \forall integer k; 0 <= k < 32 ==>
         (bit(book.chunks[chunk].marks, k) <==> is_marked(book, 32 * chunk + k)); @/
    /@ assert \forall integer first, end, k;
         free_block(book, first, end) && first / 32 == end / 32 == chunk &&
         first % 32 < k <= end % 32 ==>
           is_marked(book, 32 * chunk + k) && bit(book.chunks[chunk].marks, k); @/
  }
*/

#endif
