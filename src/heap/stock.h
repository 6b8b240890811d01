/*
 * The book of a partition: one link a buffer, kept apart from the buffers.
 *
 * The links of the free buffers form a first-in, first-out list that ends in the number count. A
 * buffer in use has the link CAD_STOCK_HELD. So a double return is always recognised, and nothing
 * that is written into a buffer can mislead the list.
 */
#ifndef CAD_HEAP_STOCK_H
#define CAD_HEAP_STOCK_H

#include <stdbool.h>
#include <stdint.h>

#define CAD_STOCK_HELD UINT32_MAX
#define CAD_STOCK_MOST_BUFFERS 0x3FFFFFFFU

typedef struct {
    uint32_t *links;
    uint32_t count;
    uint32_t first; /* count when every buffer is in use */
    uint32_t last;
    /* Both wrap. Their difference is the buffers in use, and every change moves one of them. */
    uint32_t taken;
    uint32_t given;
} cad_stock;

#include "heap/logic/stock.h"

/* Linear in count. */
/*@ requires \valid(stock) && 0 < count <= CAD_STOCK_MOST_BUFFERS;
    requires \valid(links + (0 .. count - 1)) && \separated(stock, links + (0 .. count - 1));
    assigns *stock, links[0 .. count - 1], cad_seat_of[..], cad_buffer_in[..], cad_front_seat;
    ensures invariant: stock_ok(stock) && stock->count == count && stock->links == links;
    ensures all_free: in_use(stock) == 0;
    ensures in_order: \forall integer index; is_buffer(stock, index) ==>
      rank(stock, index) == index;
*/
void cad_stock_init(cad_stock *stock, uint32_t *links, uint32_t count);

/* The buffer that has been free for longest, or count if there is none. Constant time. */
/*@ requires stock_ok(stock);
    assigns stock->first, stock->taken, stock->links[0 .. stock->count - 1], cad_front_seat;
    ensures invariant: stock_ok(stock) && \result <= stock->count;
    ensures exact: \result == stock->count <==>
      \forall integer index; is_buffer{Pre}(stock, index) ==> held{Pre}(stock, index);
    ensures failed: \result == stock->count ==> same_stock{Pre, Post}(stock);
    ensures taken: \result < stock->count ==> !held{Pre}(stock, \result) && held(stock, \result) &&
      others_keep_their_state{Pre, Post}(stock, \result) &&
      in_use(stock) == \old(in_use(stock)) + 1;
    ensures oldest: \result < stock->count ==> rank{Pre}(stock, \result) == 0 &&
      \forall integer index; is_buffer(stock, index) && index != \result ==>
        rank(stock, index) == rank{Pre}(stock, index) - 1;
*/
static inline uint32_t cad_stock_take(cad_stock *stock)
{
    const uint32_t index = stock->first;

    /*@ ghost the_counters_tell_what_is_held(stock); */
    /*@ assert index < stock->count ==> is_buffer(stock, index) && rank(stock, index) == 0; */
    /* Only a damaged book lists a buffer in use, and it must not be handed out twice. */
    if ((index >= stock->count) || (stock->links[index] == CAD_STOCK_HELD)) {
        /*@ assert available(stock) == 0; */
        return stock->count;
    }
    stock->first = stock->links[index];
    stock->links[index] = CAD_STOCK_HELD;
    stock->taken++;
    /*@ ghost cad_front_seat =
          ((uint32_t)cad_front_seat + 1U == stock->count) ? 0 : cad_front_seat + 1; */
    /*@ assert stock->count == \at(stock->count, Pre) && stock_valid(stock); */
    /*@ assert in_use(stock) == in_use{Pre}(stock) + 1; */
    /*@ assert circle_ok(stock->count); */
    /*@ assert \forall integer turn; 0 <= turn <= available(stock) ==>
          due(stock, turn) == due{Pre}(stock, turn + 1); */
    /*@ assert \forall integer other; is_buffer(stock, other) && other != index ==>
          is_buffer{Pre}(stock, other) && rank(stock, other) == rank{Pre}(stock, other) - 1 >= 0 &&
          stock->links[other] == \at(stock->links[other], Pre); */
    /*@ assert \forall integer other; is_buffer(stock, other) ==> link_ok(stock, other); */
    return index;
}

/* False if the buffer is already free. Constant time. */
/*@ requires stock_ok(stock) && is_buffer(stock, index);
    assigns stock->first, stock->last, stock->given, stock->links[0 .. stock->count - 1],
      cad_seat_of[..], cad_buffer_in[..];
    ensures invariant: stock_ok(stock);
    ensures exact: \result != 0 <==> held{Pre}(stock, index);
    ensures refused: \result == 0 ==> same_stock{Pre, Post}(stock);
    ensures given: \result != 0 ==> !held(stock, index) &&
      others_keep_their_state{Pre, Post}(stock, index) && in_use(stock) == \old(in_use(stock)) - 1;
    ensures newest: \result != 0 ==> rank(stock, index) == available{Pre}(stock) &&
      \forall integer other; is_buffer{Pre}(stock, other) && !held{Pre}(stock, other) ==>
        rank(stock, other) == rank{Pre}(stock, other);
*/
static inline bool cad_stock_give(cad_stock *stock, uint32_t index)
{
    /*@ ghost the_counters_tell_what_is_held(stock); */
    if (stock->links[index] != CAD_STOCK_HELD) {
        return false;
    }
    /*@ assert 0 <= available(stock) <= rank(stock, index) < stock->count; */
    /*@ assert available(stock) > 0 ==>
          among(stock->count, seat_at(stock, available(stock) - 1)); */
    /*@ assert available(stock) > 0 ==> is_buffer(stock, stock->last) &&
          rank(stock, stock->last) == available(stock) - 1; */
    /*@ assert stock->first == stock->count <==> available(stock) == 0; */
    /*@ ghost seat_behind_the_free(stock, index); */
    if (stock->first == stock->count) {
        stock->first = index;
    } else {
        stock->links[stock->last] = index;
    }
    stock->links[index] = stock->count;
    stock->last = index;
    stock->given++;
    /*@ assert stock->count == \at(stock->count, Pre) && stock_valid(stock); */
    /*@ assert in_use(stock) == in_use{Pre}(stock) - 1; */
    /*@ assert circle_ok(stock->count); */
    /*@ assert \forall integer turn; 0 <= turn < available(stock) - 1 ==>
          due(stock, turn) == due{Pre}(stock, turn); */
    /*@ assert due(stock, available(stock) - 1) == index; */
    /*@ assert \forall integer other; is_buffer(stock, other) && other != index ==>
          is_buffer{Pre}(stock, other) && stock->links[other] ==
            (rank{Pre}(stock, other) == available{Pre}(stock) - 1
              ? index : \at(stock->links[other], Pre)); */
    /*@ assert \forall integer other; is_buffer(stock, other) && other != index ==>
          (held{Pre}(stock, other) ? rank(stock, other) >= available(stock)
                                   : (rank(stock, other) == rank{Pre}(stock, other))); */
    /*@ assert \forall integer other; is_buffer(stock, other) ==> link_ok(stock, other); */
    return true;
}

/* The buffers in the memory at start, or 0 if there is none, it wraps, or there are too many. */
/*@ requires buffer_size > 0;
    assigns \nothing;
    ensures \result != 0 <==> buffer_size <= length && start + length <= UINTPTR_MAX + 1 &&
      quotient(length, buffer_size) <= CAD_STOCK_MOST_BUFFERS;
    ensures \result != 0 ==> \result == quotient(length, buffer_size);
    ensures inside: times(\result, buffer_size) <= length;
*/
static inline uint32_t cad_stock_count(uintptr_t start, uintptr_t length, uintptr_t buffer_size)
{
    const uintptr_t count = length / buffer_size;

    /*@ assert count == quotient(length, buffer_size); */
    /*@ assert length < buffer_size <==> count == 0; */
    if ((count == 0U) || (count > CAD_STOCK_MOST_BUFFERS) ||
        ((length - 1U) > (UINTPTR_MAX - start))) {
        return 0U;
    }
    return (uint32_t)count;
}

/* How far into the partition a buffer starts. */
/*@ requires buffer_size > 0;
    requires \exists integer count; index < count && times(count, buffer_size) <= UINTPTR_MAX;
    assigns \nothing;
    ensures \result == times(index, buffer_size);
    ensures apart: \forall integer later; index < later ==>
      \result + buffer_size <= times(later, buffer_size);
*/
static inline uintptr_t cad_stock_offset(uint32_t index, uintptr_t buffer_size)
{
    /*@ assert times(index, buffer_size) <= UINTPTR_MAX; */
    return index * buffer_size;
}

/* The buffer that starts at an address, or count if none does. */
/*@ requires \valid_read(stock) && buffer_size > 0;
    requires start + times(stock->count, buffer_size) <= UINTPTR_MAX + 1;
    assigns \nothing;
    ensures \result <= stock->count;
    ensures found: \result < stock->count ==> address == start + times(\result, buffer_size);
    ensures exact: \forall integer index;
      is_buffer(stock, index) && address == start + times(index, buffer_size) ==> \result == index;
*/
static inline uint32_t cad_stock_index(const cad_stock *stock, uintptr_t start, uintptr_t address,
                                       uintptr_t buffer_size)
{
    /* An address below the start wraps to an offset beyond the end. */
    const uintptr_t offset = address - start;
    const uintptr_t index = offset / buffer_size;

    /*@ assert offset == address - start + (address < start ? UINTPTR_MAX + 1 : 0); */
    /*@ assert index == quotient(offset, buffer_size); */
    /*@ assert 0 <= times(index, buffer_size) <= offset; */
    if ((index >= stock->count) || ((index * buffer_size) != offset)) {
        return stock->count;
    }
    return (uint32_t)index;
}

#endif
