/* What the chunks mean: blocks, free and used, and the invariant that they keep. */
#ifndef CAD_HEAP_LOGIC_MAP_H
#define CAD_HEAP_LOGIC_MAP_H

#include "heap/book.h"
#include "heap/logic/bits.h"

/*@
  predicate described(cad_book book, integer at) = 0 <= at < 32 * (last_chunk(book) + 1);
  predicate is_start(cad_book book, integer at) = bit(book.chunks[at / 32].starts, at % 32);
  predicate is_marked(cad_book book, integer at) = bit(book.chunks[at / 32].marks, at % 32);
  logic integer tail_end(cad_book book, integer chunk) = book.chunks[chunk].tail_end;
  logic integer head_start(cad_book book, integer chunk) = book.chunks[chunk].head_start;

  predicate block(cad_book book, integer first, integer end) =
    0 <= first < end <= book.pages && is_start(book, first) && is_start(book, end) &&
    \forall integer at; first < at < end ==> !is_start(book, at);

  predicate free_block(cad_book book, integer first, integer end) =
    block(book, first, end) && is_marked(book, end);

  predicate used_block(cad_book book, integer first, integer end) =
    block(book, first, end) && !is_marked(book, end);

  predicate linked(cad_book book, integer first, integer end) =
    first / 32 != end / 32 ==>
      tail_end(book, first / 32) == end && head_start(book, end / 32) == first;

  predicate marked_within(cad_book book, integer first, integer end) =
    \forall integer at; first < at < end ==>
      (is_marked(book, at) <==> is_marked(book, end) && at / 32 == end / 32);

  predicate coalesced(cad_book book, integer first, integer end) =
    !(is_marked(book, first) && is_marked(book, end));

  predicate sound(cad_book book, integer first, integer end) =
    linked(book, first, end) && marked_within(book, first, end) && coalesced(book, first, end);

  predicate edges_ok(cad_book book) =
    is_start(book, 0) && is_start(book, book.pages) && !is_marked(book, 0) &&
    \forall integer at; described(book, at) && at > book.pages ==> !is_marked(book, at);

  predicate map_ok(cad_book book) =
    edges_ok(book) &&
    \forall integer first, end; block(book, first, end) ==> sound(book, first, end);

  lemma blocks_do_not_overlap: \forall cad_book book, integer first, end, a, b;
    block(book, first, end) && block(book, a, b) ==>
      (a == first && b == end) || b <= first || end <= a;

  // The steps from one state of the chunks to the next.

  predicate same_chunks{Before, After}(cad_book book) =
    \forall integer chunk; 0 <= chunk <= last_chunk(book) ==>
      \at(book.chunks[chunk].starts, After) == \at(book.chunks[chunk].starts, Before) &&
      \at(book.chunks[chunk].marks, After) == \at(book.chunks[chunk].marks, Before) &&
      tail_end{After}(book, chunk) == tail_end{Before}(book, chunk) &&
      head_start{After}(book, chunk) == head_start{Before}(book, chunk);

  predicate same_starts{Before, After}(cad_book book) =
    \forall integer at; described(book, at) ==>
      (is_start{After}(book, at) <==> is_start{Before}(book, at));

  predicate same_marks{Before, After}(cad_book book) =
    \forall integer at; described(book, at) ==>
      (is_marked{After}(book, at) <==> is_marked{Before}(book, at));

  predicate same_links{Before, After}(cad_book book) =
    (\forall integer chunk; 0 <= chunk <= last_chunk(book) ==>
      tail_end{After}(book, chunk) == tail_end{Before}(book, chunk)) &&
    (\forall integer chunk; 0 <= chunk <= last_chunk(book) ==>
      head_start{After}(book, chunk) == head_start{Before}(book, chunk));

  // The links of the blocks outside [low, high) are as they were.
  predicate links_kept{Before, After}(cad_book book, integer low, integer high) =
    (\forall integer chunk; 0 <= chunk <= last_chunk(book) && !(low / 32 <= chunk < high / 32) ==>
      tail_end{After}(book, chunk) == tail_end{Before}(book, chunk)) &&
    (\forall integer chunk; 0 <= chunk <= last_chunk(book) && !(low / 32 < chunk <= high / 32) ==>
      head_start{After}(book, chunk) == head_start{Before}(book, chunk));
*/

/*@ ghost
  /@ requires position < 32;
     assigns \nothing;
     ensures \result != 0 <==> bit(word, position);
  @/
  static int peek(uint32_t word, uint32_t position)
  {
    return (word & (1U << position)) != 0U;
  }

  /@ requires book_valid(book) && edges_ok(book) && page < book.pages;
     assigns \nothing;
     ensures page < \result <= book.pages && is_start(book, \result);
     ensures \forall integer at; page < at < \result ==> !is_start(book, at);
  @/
  static uint32_t start_above(cad_book book, uint32_t page)
  {
    uint32_t end = page + 1U;

    /@ loop invariant page < end <= book.pages;
       loop invariant \forall integer at; page < at < end ==> !is_start(book, at);
       loop assigns end;
       loop variant book.pages - end;
    @/
    while (!peek(book.chunks[end / 32U].starts, end % 32U)) {
      end++;
    }
    return end;
  }

  /@ requires book_valid(book) && edges_ok(book) && page < book.pages;
     assigns \nothing;
     ensures \result <= page && is_start(book, \result);
     ensures \forall integer at; \result < at <= page ==> !is_start(book, at);
  @/
  static uint32_t start_at_or_below(cad_book book, uint32_t page)
  {
    uint32_t first = page;

    /@ loop invariant 0 <= first <= page;
       loop invariant \forall integer at; first < at <= page ==> !is_start(book, at);
       loop assigns first;
       loop variant first;
    @/
    while (!peek(book.chunks[first / 32U].starts, first % 32U)) {
      first--;
    }
    return first;
  }
*/

#endif
