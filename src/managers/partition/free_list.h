/*
 * The book of a partition: one link a buffer, kept apart from the buffers.
 *
 * The links of the free buffers form a first-in, first-out list that ends in the number count. A
 * buffer in use has the link CAD_BUFFER_IN_USE. So a double return is always recognised, and
 * nothing that is written into a buffer can mislead the list.
 */
#ifndef CAD_PARTITION_FREE_LIST_H
#define CAD_PARTITION_FREE_LIST_H

#include <stdbool.h>
#include <stdint.h>

#define CAD_BUFFER_IN_USE UINT32_MAX
#define CAD_MOST_BUFFERS 0x3FFFFFFFU

typedef struct {
    uint32_t *links;
    uint32_t count;
    uint32_t first; /* count when every buffer is in use */
    uint32_t last;
    /* Both wrap. Their difference is the buffers in use, and every change moves one of them. */
    uint32_t taken;
    uint32_t given;
} cad_free_list;

#include "managers/partition/logic/free_list.h"

/* Linear in count. */
/*@ requires \valid(list) && 0 < count <= CAD_MOST_BUFFERS;
    requires \valid(links + (0 .. count - 1)) && \separated(list, links + (0 .. count - 1));
    assigns *list, links[0 .. count - 1], cad_slot_of[..], cad_buffer_in[..], cad_front_slot;
    ensures invariant: list_ok(list) && list->count == count && list->links == links;
    ensures all_free: in_use(list) == 0;
    ensures in_order: \forall integer index; is_buffer(list, index) ==>
      rank(list, index) == index;
*/
void cad_free_list_init(cad_free_list *list, uint32_t *links, uint32_t count);

/* The buffer that has been free for longest, or count if there is none. Constant time. */
/*@ requires list_ok(list);
    assigns list->first, list->taken, list->links[0 .. list->count - 1], cad_front_slot;
    ensures invariant: list_ok(list) && \result <= list->count;
    ensures exact: \result == list->count <==>
      \forall integer index; is_buffer{Pre}(list, index) ==> held{Pre}(list, index);
    ensures failed: \result == list->count ==> same_list{Pre, Post}(list);
    ensures taken: \result < list->count ==> !held{Pre}(list, \result) && held(list, \result) &&
      others_keep_their_state{Pre, Post}(list, \result) &&
      in_use(list) == \old(in_use(list)) + 1;
    ensures oldest: \result < list->count ==> rank{Pre}(list, \result) == 0 &&
      \forall integer index; is_buffer(list, index) && index != \result ==>
        rank(list, index) == rank{Pre}(list, index) - 1;
*/
static inline uint32_t cad_free_list_take(cad_free_list *list)
{
    const uint32_t index = list->first;

    /*@ ghost the_counters_tell_what_is_held(list); */
    /*@ assert index < list->count ==> is_buffer(list, index) && rank(list, index) == 0; */
    /* Only a damaged book lists a buffer in use, and it must not be handed out twice. */
    if ((index >= list->count) || (list->links[index] == CAD_BUFFER_IN_USE)) {
        /*@ assert available(list) == 0; */
        return list->count;
    }
    list->first = list->links[index];
    list->links[index] = CAD_BUFFER_IN_USE;
    list->taken++;
    /*@ ghost cad_front_slot =
          ((uint32_t)cad_front_slot + 1U == list->count) ? 0 : cad_front_slot + 1; */
    /*@ assert list->count == \at(list->count, Pre) && list_valid(list); */
    /*@ assert in_use(list) == in_use{Pre}(list) + 1; */
    /*@ assert circle_ok(list->count); */
    /*@ assert \forall integer turn; 0 <= turn <= available(list) ==>
          due(list, turn) == due{Pre}(list, turn + 1); */
    /*@ assert \forall integer other; is_buffer(list, other) && other != index ==>
          is_buffer{Pre}(list, other) && rank(list, other) == rank{Pre}(list, other) - 1 >= 0 &&
          list->links[other] == \at(list->links[other], Pre); */
    /*@ assert \forall integer other; is_buffer(list, other) ==> link_ok(list, other); */
    return index;
}

/* False if the buffer is already free. Constant time. */
/*@ requires list_ok(list) && is_buffer(list, index);
    assigns list->first, list->last, list->given, list->links[0 .. list->count - 1],
      cad_slot_of[..], cad_buffer_in[..];
    ensures invariant: list_ok(list);
    ensures exact: \result != 0 <==> held{Pre}(list, index);
    ensures refused: \result == 0 ==> same_list{Pre, Post}(list);
    ensures given: \result != 0 ==> !held(list, index) &&
      others_keep_their_state{Pre, Post}(list, index) && in_use(list) == \old(in_use(list)) - 1;
    ensures newest: \result != 0 ==> rank(list, index) == available{Pre}(list) &&
      \forall integer other; is_buffer{Pre}(list, other) && !held{Pre}(list, other) ==>
        rank(list, other) == rank{Pre}(list, other);
*/
static inline bool cad_free_list_give(cad_free_list *list, uint32_t index)
{
    /*@ ghost the_counters_tell_what_is_held(list); */
    if (list->links[index] != CAD_BUFFER_IN_USE) {
        return false;
    }
    /*@ assert 0 <= available(list) <= rank(list, index) < list->count; */
    /*@ assert available(list) > 0 ==>
          among(list->count, slot_at(list, available(list) - 1)); */
    /*@ assert available(list) > 0 ==> is_buffer(list, list->last) &&
          rank(list, list->last) == available(list) - 1; */
    /*@ assert list->first == list->count <==> available(list) == 0; */
    /*@ ghost move_behind_the_free(list, index); */
    if (list->first == list->count) {
        list->first = index;
    } else {
        list->links[list->last] = index;
    }
    list->links[index] = list->count;
    list->last = index;
    list->given++;
    /*@ assert list->count == \at(list->count, Pre) && list_valid(list); */
    /*@ assert in_use(list) == in_use{Pre}(list) - 1; */
    /*@ assert circle_ok(list->count); */
    /*@ assert \forall integer turn; 0 <= turn < available(list) - 1 ==>
          due(list, turn) == due{Pre}(list, turn); */
    /*@ assert due(list, available(list) - 1) == index; */
    /*@ assert \forall integer other; is_buffer(list, other) && other != index ==>
          is_buffer{Pre}(list, other) && list->links[other] ==
            (rank{Pre}(list, other) == available{Pre}(list) - 1
              ? index : \at(list->links[other], Pre)); */
    /*@ assert \forall integer other; is_buffer(list, other) && other != index ==>
          (held{Pre}(list, other) ? rank(list, other) >= available(list)
                                   : (rank(list, other) == rank{Pre}(list, other))); */
    /*@ assert \forall integer other; is_buffer(list, other) ==> link_ok(list, other); */
    return true;
}

/* The buffers in the memory at start, or 0 if there is none, it wraps, or there are too many. */
/*@ requires buffer_size > 0;
    assigns \nothing;
    ensures \result != 0 <==> buffer_size <= length && start + length <= UINTPTR_MAX + 1 &&
      quotient(length, buffer_size) <= CAD_MOST_BUFFERS;
    ensures \result != 0 ==> \result == quotient(length, buffer_size);
    ensures inside: times(\result, buffer_size) <= length;
*/
static inline uint32_t cad_buffer_count(uintptr_t start, uintptr_t length, uintptr_t buffer_size)
{
    const uintptr_t count = length / buffer_size;

    /*@ assert count == quotient(length, buffer_size); */
    /*@ assert length < buffer_size <==> count == 0; */
    if ((count == 0U) || (count > CAD_MOST_BUFFERS) || ((length - 1U) > (UINTPTR_MAX - start))) {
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
static inline uintptr_t cad_buffer_offset(uint32_t index, uintptr_t buffer_size)
{
    /*@ assert times(index, buffer_size) <= UINTPTR_MAX; */
    return index * buffer_size;
}

/* The buffer that starts at an address, or count if none does. */
/*@ requires \valid_read(list) && buffer_size > 0;
    requires start + times(list->count, buffer_size) <= UINTPTR_MAX + 1;
    assigns \nothing;
    ensures \result <= list->count;
    ensures found: \result < list->count ==> address == start + times(\result, buffer_size);
    ensures exact: \forall integer index;
      is_buffer(list, index) && address == start + times(index, buffer_size) ==> \result == index;
*/
static inline uint32_t cad_buffer_index(const cad_free_list *list, uintptr_t start,
                                        uintptr_t address, uintptr_t buffer_size)
{
    /* An address below the start wraps to an offset beyond the end. */
    const uintptr_t offset = address - start;
    const uintptr_t index = offset / buffer_size;

    /*@ assert offset == address - start + (address < start ? UINTPTR_MAX + 1 : 0); */
    /*@ assert index == quotient(offset, buffer_size); */
    /*@ assert 0 <= times(index, buffer_size) <= offset; */
    if ((index >= list->count) || ((index * buffer_size) != offset)) {
        return list->count;
    }
    return (uint32_t)index;
}

#endif
