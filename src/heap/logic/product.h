/* Products of two variables, with the few facts about them that the solvers cannot find alone. */
#ifndef CAD_HEAP_LOGIC_PRODUCT_H
#define CAD_HEAP_LOGIC_PRODUCT_H

/*@
  // Why3 would replace a bare product by its definition, and the lemmas would lose their triggers.
  logic integer times(integer count, integer unit) = unit > 0 ? count * unit : 0;

  logic integer quotient(integer amount, integer unit) = unit > 0 ? amount / unit : 0;

  predicate multiple_of(integer amount, integer unit) =
    \exists integer count; amount == times(count, unit);

  lemma products_keep_order: \forall integer less, more, unit;
    less < more && unit > 0 ==> times(less, unit) + unit <= times(more, unit);

  lemma products_are_not_negative: \forall integer count, unit;
    count >= 0 && unit > 0 ==> times(count, unit) >= count;

  lemma quotients_round_down: \forall integer amount, unit; amount >= 0 && unit > 0 ==>
    quotient(amount, unit) >= 0 &&
    times(quotient(amount, unit), unit) <= amount < times(quotient(amount, unit) + 1, unit) &&
    times(quotient(amount, unit) + 1, unit) == times(quotient(amount, unit), unit) + unit;
*/

#endif
