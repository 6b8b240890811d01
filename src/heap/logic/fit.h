/* What first fit within one chunk promises. */
#ifndef CAD_HEAP_LOGIC_FIT_H
#define CAD_HEAP_LOGIC_FIT_H

#include "heap/logic/blocks.h"
#include "heap/logic/chunk.h"

/*@
  predicate lowest_in_chunk(cad_book book, integer chunk, integer count, integer page) =
    \forall integer first, end;
      free_block(book, first, end) && end / 32 == chunk && first < page ==> end - first < count;

  predicate granted{Before, After}(cad_book book, integer chunk, integer count, integer first,
                                   integer whole, integer head) =
    lowest_in_chunk{Before}(book, chunk, count, first) &&
    has_room{After}(book, chunk, head) && head_no_larger{After}(book, chunk, head) &&
    \exists integer end; end / 32 == chunk && whole == (first + count == end ? 1 : 0) &&
      front_taken{Before, After}(book, first, first + count, end);
*/

/*@ ghost
  /@ requires book_valid(book) && map_ok(book) && chunk <= last_chunk(book);
     requires count > 0 && fitting_runs(book, chunk, count, fits) && after < 32 && bit(fits, after);
     requires \forall integer k; 0 <= k < after ==> !bit(fits, k);
     assigns \nothing;
     ensures 0 < after <= 32 - count && lowest_in_chunk(book, chunk, count, 32 * chunk + after - 1);
     ensures \exists integer end; free_block(book, 32 * chunk + after - 1, end) &&
       end / 32 == chunk && 32 * chunk + after - 1 + count <= end;
  @/
  static void the_lowest_run_starts_a_block(cad_book book, uint32_t chunk, uint32_t count,
                                            uint32_t fits, uint32_t after)
  {
    /@ assert run_in_block(book, chunk, after, count); @/
    const uint32_t page = (32U * chunk) + after - 1U;
    const uint32_t first = start_at_or_below(book, page);
    const uint32_t end = start_above(book, page);

    /@ assert block(book, first, end); @/
    /@ assert free_block(book, first, end) && end / 32 == chunk && page + count <= end; @/
    /@ assert first / 32 == chunk && bit(fits, first % 32 + 1); @/
    /@ assert first == page; @/
  }
*/

#endif
