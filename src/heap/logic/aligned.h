/* What an aligned get promises. */
#ifndef CAD_HEAP_LOGIC_ALIGNED_H
#define CAD_HEAP_LOGIC_ALIGNED_H

#include "heap/logic/heap.h"

/*@
  // One used block has been added to the area, at that address.
  predicate added{Before, After}(cadastre_heap *heap, cad_area *area, integer count,
                                 integer address) =
    \let book = \at(area->book, Before);
    only_changed{Before, After}(heap, area) &&
    \exists integer from; located{Before}(heap, address, area, from) &&
      (\exists integer low, high;
        free_block{Before}(book, low, high) && low <= from && from + count <= high) &&
      \forall integer a, b; used_block{After}(book, a, b) <==>
        used_block{Before}(book, a, b) || (a == from && b == from + count);
*/

#endif
