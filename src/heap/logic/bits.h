/* What the contracts say about one word. */
#ifndef CAD_HEAP_LOGIC_BITS_H
#define CAD_HEAP_LOGIC_BITS_H

/*@
  predicate bit(integer word, integer position) = (word & (1 << position)) != 0;

  predicate run(integer word, integer position, integer length) =
    0 <= position && position + length <= 32 &&
    \forall integer k; position <= k < position + length ==> bit(word, k);

  lemma zero_has_no_bits: \forall integer position; !bit(0, position);
*/

#endif
