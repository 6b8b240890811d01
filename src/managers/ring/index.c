#include "managers/ring/index.h"

/*@ requires ring_capacity(capacity);
    assigns \nothing;
    ensures \result == ring_period(capacity);
    ensures two_laps: \result >= 2 * capacity;
    ensures long_period: \result >= 0x80000000;
*/
static uint32_t period_of(uint32_t capacity)
{
    return (0xFFFFFFFFU / capacity) * capacity;
}

/* The provers find nothing about remainders by themselves, so these lead them to it. */
/*@
  logic integer ring_place(integer capacity, integer laps, integer rest) = laps * capacity + rest;

  lemma ring_laps_are_ordered: \forall integer capacity, laps, rest, more_laps, other_rest;
    rest < capacity && 0 < capacity && 0 <= other_rest && laps < more_laps ==>
      ring_place(capacity, laps, rest) < ring_place(capacity, more_laps, other_rest);

  lemma ring_laps_are_unique: \forall integer capacity, laps, rest, other_laps, other_rest;
    0 <= rest < capacity && 0 <= other_rest < capacity &&
    ring_place(capacity, laps, rest) == ring_place(capacity, other_laps, other_rest) ==>
      rest == other_rest;
*/

uint32_t cad_ring_advance(uint32_t capacity, uint32_t position, uint32_t count)
{
    const uint32_t to_wrap = period_of(capacity) - position;

    if (count < to_wrap) {
        return position + count;
    }
    /*@ assert count - to_wrap < capacity; */
    /*@ assert (count - to_wrap) % capacity == count - to_wrap; */
    /*@ assert position + count == ring_place(capacity, 0xFFFFFFFF / capacity, count - to_wrap); */
    /*@ assert position + count ==
          ring_place(capacity, (position + count) / capacity, (position + count) % capacity); */
    /*@ assert 0 <= (position + count) % capacity < capacity; */
    return count - to_wrap;
}

uint32_t cad_ring_waiting(uint32_t capacity, uint32_t tail, uint32_t head)
{
    const uint32_t period = period_of(capacity);
    uint32_t distance;

    if (tail <= head) {
        distance = head - tail;
    } else {
        /* The remainder keeps a damaged tail from wrapping the subtraction. */
        distance = period - ((tail - head) % period);
    }
    return (distance < capacity) ? distance : capacity;
}

uint32_t cad_ring_offset(uint32_t capacity, uint32_t position)
{
    return position % capacity;
}

uint32_t cad_ring_first_part(uint32_t capacity, uint32_t offset, uint32_t count)
{
    const uint32_t to_end = capacity - offset;

    return (count < to_end) ? count : to_end;
}
