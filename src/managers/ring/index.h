/*
 * The arithmetic of a circular buffer of `capacity` bytes.
 *
 * A position counts bytes of the stream, modulo a period. The period is a multiple of the capacity,
 * so offsets run on without a jump when a position wraps. It is at least 2^31, so a full buffer
 * differs from an empty one, and a reader that was overtaken finds a different position.
 */
#ifndef CAD_RING_INDEX_H
#define CAD_RING_INDEX_H

#include <stdint.h>

/*@
  predicate ring_capacity(integer capacity) = 0 < capacity <= 0x7FFFFFFF;

  logic integer ring_period(integer capacity) = (0xFFFFFFFF / capacity) * capacity;

  predicate ring_position(integer capacity, integer position) =
    0 <= position < ring_period(capacity);

  logic integer ring_distance(integer capacity, integer from, integer to) =
    from <= to ? to - from : ring_period(capacity) - from + to;
*/

/* The position `count` bytes further on. */
/*@ requires ring_capacity(capacity) && ring_position(capacity, position) && count <= capacity;
    assigns \nothing;
    ensures in_period: ring_position(capacity, \result);
    ensures moved: ring_distance(capacity, position, \result) == count;
    ensures no_jump: \result % capacity == (position + count) % capacity;
*/
uint32_t cad_ring_advance(uint32_t capacity, uint32_t position, uint32_t count);

/* The bytes from tail to head, or the capacity if the writer has since overtaken that tail. */
/*@ requires ring_capacity(capacity);
    assigns \nothing;
    ensures bounded: \result <= capacity;
    ensures exact: ring_position(capacity, tail) && ring_position(capacity, head) ==>
      \result == \min(ring_distance(capacity, tail, head), capacity);
*/
uint32_t cad_ring_waiting(uint32_t capacity, uint32_t tail, uint32_t head);

/* Where a position lies in the storage. */
/*@ requires ring_capacity(capacity);
    assigns \nothing;
    ensures inside: \result < capacity;
    ensures \result == position % capacity;
*/
uint32_t cad_ring_offset(uint32_t capacity, uint32_t position);

/* How many of `count` bytes lie between the offset and the end. The rest begin at offset 0. */
/*@ requires offset < capacity && count <= capacity;
    assigns \nothing;
    ensures inside: \result <= count && offset + \result <= capacity;
    ensures wraps_at_the_end: \result < count ==> offset + \result == capacity;
    ensures parts_apart: count - \result <= offset;
*/
uint32_t cad_ring_first_part(uint32_t capacity, uint32_t offset, uint32_t count);

#endif
