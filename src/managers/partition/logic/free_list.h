/*
 * The invariant of a free list. Ghost state arranges the buffers of the list at hand in a circle,
 * so that the free ones come first, oldest first. The circle is what rules out a loop in the list.
 */
#ifndef CAD_PARTITION_LOGIC_FREE_LIST_H
#define CAD_PARTITION_LOGIC_FREE_LIST_H

#include "heap/logic/product.h"

/*@ ghost int32_t cad_slot_of[CAD_MOST_BUFFERS]; */
/*@ ghost int32_t cad_buffer_in[CAD_MOST_BUFFERS]; */
/*@ ghost int32_t cad_front_slot; */

/*@
  predicate among(integer count, integer number) = 0 <= number < count;

  predicate is_buffer(cad_free_list *list, integer index) = among(list->count, index);

  predicate held(cad_free_list *list, integer index) = list->links[index] == CAD_BUFFER_IN_USE;

  logic integer in_use(cad_free_list *list) = (uint32_t)(list->taken - list->given);

  logic integer available(cad_free_list *list) = list->count - in_use(list);

  // How many free buffers are older than a free one.
  logic integer rank(cad_free_list *list, integer index) =
    cad_slot_of[index] - cad_front_slot + (cad_slot_of[index] < cad_front_slot ? list->count : 0);

  predicate list_valid(cad_free_list *list) =
    \valid(list) && 0 < list->count <= CAD_MOST_BUFFERS &&
    \valid(list->links + (0 .. list->count - 1)) &&
    \separated(list, list->links + (0 .. list->count - 1));

  predicate slot_taken(integer count, integer slot) =
    0 <= cad_buffer_in[slot] < count && cad_slot_of[cad_buffer_in[slot]] == slot;

  predicate placed(integer count, integer index) =
    0 <= cad_slot_of[index] < count && cad_buffer_in[cad_slot_of[index]] == index;

  predicate circle_ok(integer count) =
    among(count, cad_front_slot) &&
    \forall integer number; among(count, number) ==>
      slot_taken(count, number) && placed(count, number);

  logic integer slot_at(cad_free_list *list, integer turn) =
    cad_front_slot + turn - (cad_front_slot + turn < list->count ? 0 : list->count);

  // What the list must hold after so many steps.
  logic integer due(cad_free_list *list, integer turn) =
    turn < available(list) ? cad_buffer_in[slot_at(list, turn)] : list->count;

  predicate link_ok(cad_free_list *list, integer index) =
    list->links[index] ==
      (rank(list, index) < available(list) ? due(list, rank(list, index) + 1) : CAD_BUFFER_IN_USE);

  predicate list_ok(cad_free_list *list) =
    list_valid(list) && circle_ok(list->count) && in_use(list) <= list->count &&
    list->first == due(list, 0) &&
    (available(list) > 0 ==> list->last == due(list, available(list) - 1)) &&
    \forall integer index; is_buffer(list, index) ==> link_ok(list, index);

  predicate others_keep_their_state{Before, After}(cad_free_list *list, integer index) =
    \forall integer other; is_buffer{Before}(list, other) && other != index ==>
      (held{After}(list, other) <==> held{Before}(list, other));

  predicate same_list{Before, After}(cad_free_list *list) =
    \at(*list, After) == \at(*list, Before) && others_keep_their_state{Before, After}(list, -1);
*/

/*@ ghost
  /@ requires list_ok(list);
     assigns \nothing;
     ensures ranks: \forall integer index; is_buffer(list, index) ==>
       (held(list, index) <==> rank(list, index) >= available(list));
     ensures idle: list->taken == list->given <==>
       \forall integer index; is_buffer(list, index) ==> !held(list, index);
  @/
  static void the_counters_tell_what_is_held(cad_free_list *list)
  {
    /@ assert \forall integer turn; 0 <= turn < list->count ==>
         among(list->count, slot_at(list, turn)) &&
         slot_taken(list->count, slot_at(list, turn)); @/
    /@ assert is_buffer(list, cad_buffer_in[slot_at(list, list->count - 1)]); @/
  }

  /@ requires count <= CAD_MOST_BUFFERS;
     assigns cad_slot_of[..], cad_buffer_in[..], cad_front_slot;
     ensures cad_front_slot == 0;
     ensures \forall integer k; 0 <= k < count ==> cad_slot_of[k] == k && cad_buffer_in[k] == k;
  @/
  static void place_in_order(uint32_t count)
  {
    /@ loop invariant index <= count;
       loop invariant \forall integer k; 0 <= k < index ==>
         cad_slot_of[k] == k && cad_buffer_in[k] == k;
       loop assigns index, cad_slot_of[..], cad_buffer_in[..];
       loop variant count - index;
    @/
    for (uint32_t index = 0U; index < count; index++) {
      cad_slot_of[index] = (int32_t)index;
      cad_buffer_in[index] = (int32_t)index;
    }
    cad_front_slot = 0;
  }

  /@ requires list_valid(list) && circle_ok(list->count) && is_buffer(list, index);
     requires 0 <= available(list) <= rank(list, index);
     assigns cad_slot_of[..], cad_buffer_in[..];
     ensures circle_ok(list->count) && rank(list, index) == available(list);
     ensures \forall integer turn; 0 <= turn < available(list) ==>
       due(list, turn) == due{Pre}(list, turn);
     ensures \forall integer other; is_buffer(list, other) && other != index ==>
       (rank{Pre}(list, other) < available(list) ? (rank(list, other) == rank{Pre}(list, other))
                                                   : rank(list, other) > available(list));
  @/
  static void move_behind_the_free(cad_free_list *list, uint32_t index)
  {
    const uint32_t turn = list->count - (list->taken - list->given);
    const uint32_t ahead = (uint32_t)cad_front_slot + turn;
    const int32_t slot = (int32_t)((ahead < list->count) ? ahead : (ahead - list->count));

    /@ assert turn == available(list) < list->count; @/
    /@ assert slot == slot_at(list, turn) && among(list->count, slot); @/
    const int32_t displaced = cad_buffer_in[slot];

    /@ assert is_buffer(list, displaced) && among(list->count, cad_slot_of[index]); @/
    cad_buffer_in[cad_slot_of[index]] = displaced;
    cad_slot_of[displaced] = cad_slot_of[index];
    cad_buffer_in[slot] = (int32_t)index;
    cad_slot_of[index] = slot;
  }
*/

#endif
