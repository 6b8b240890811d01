/* Laws of products. Each has a name, so that a solver applies it only where it is asserted. */
#ifndef CAD_HEAP_LOGIC_MULTIPLES_H
#define CAD_HEAP_LOGIC_MULTIPLES_H

#include "heap/logic/product.h"

/*@
  predicate distributes(integer one, integer other, integer unit) =
    times(one, unit) + times(other, unit) == times(one + other, unit);

  predicate associates(integer count, integer factor, integer unit) =
    factor > 0 && unit > 0 ==>
      times(count, times(factor, unit)) == times(times(count, factor), unit);

  predicate divides_through(integer amount, integer middle, integer unit) =
    middle > 0 && unit > 0 && multiple_of(amount, middle) && multiple_of(middle, unit) &&
    associates(quotient(amount, middle), quotient(middle, unit), unit) ==>
      multiple_of(amount, unit);

  lemma products_distribute: \forall integer one, other, unit; distributes(one, other, unit);

  lemma products_associate: \forall integer count, factor, unit; associates(count, factor, unit);

  lemma products_divide_through: \forall integer amount, middle, unit;
    amount >= 0 ==> divides_through(amount, middle, unit);
*/

#endif
