/*
 * The invariant of a stock. Ghost state arranges the buffers of the stock at hand in a circle, so
 * that the free ones come first, oldest first. The circle is what rules out a loop in the list.
 */
#ifndef CAD_HEAP_LOGIC_STOCK_H
#define CAD_HEAP_LOGIC_STOCK_H

#include "heap/logic/product.h"

/*@ ghost int32_t cad_seat_of[CAD_STOCK_MOST_BUFFERS]; */
/*@ ghost int32_t cad_buffer_in[CAD_STOCK_MOST_BUFFERS]; */
/*@ ghost int32_t cad_front_seat; */

/*@
  predicate among(integer count, integer number) = 0 <= number < count;

  predicate is_buffer(cad_stock *stock, integer index) = among(stock->count, index);

  predicate held(cad_stock *stock, integer index) = stock->links[index] == CAD_STOCK_HELD;

  logic integer in_use(cad_stock *stock) = (uint32_t)(stock->taken - stock->given);

  logic integer available(cad_stock *stock) = stock->count - in_use(stock);

  // How many free buffers are older than a free one.
  logic integer rank(cad_stock *stock, integer index) =
    cad_seat_of[index] - cad_front_seat + (cad_seat_of[index] < cad_front_seat ? stock->count : 0);

  predicate stock_valid(cad_stock *stock) =
    \valid(stock) && 0 < stock->count <= CAD_STOCK_MOST_BUFFERS &&
    \valid(stock->links + (0 .. stock->count - 1)) &&
    \separated(stock, stock->links + (0 .. stock->count - 1));

  predicate seat_taken(integer count, integer seat) =
    0 <= cad_buffer_in[seat] < count && cad_seat_of[cad_buffer_in[seat]] == seat;

  predicate seated(integer count, integer index) =
    0 <= cad_seat_of[index] < count && cad_buffer_in[cad_seat_of[index]] == index;

  predicate circle_ok(integer count) =
    among(count, cad_front_seat) &&
    \forall integer number; among(count, number) ==>
      seat_taken(count, number) && seated(count, number);

  logic integer seat_at(cad_stock *stock, integer turn) =
    cad_front_seat + turn - (cad_front_seat + turn < stock->count ? 0 : stock->count);

  // What the list must hold after so many steps.
  logic integer due(cad_stock *stock, integer turn) =
    turn < available(stock) ? cad_buffer_in[seat_at(stock, turn)] : stock->count;

  predicate link_ok(cad_stock *stock, integer index) =
    stock->links[index] ==
      (rank(stock, index) < available(stock) ? due(stock, rank(stock, index) + 1) : CAD_STOCK_HELD);

  predicate stock_ok(cad_stock *stock) =
    stock_valid(stock) && circle_ok(stock->count) && in_use(stock) <= stock->count &&
    stock->first == due(stock, 0) &&
    (available(stock) > 0 ==> stock->last == due(stock, available(stock) - 1)) &&
    \forall integer index; is_buffer(stock, index) ==> link_ok(stock, index);

  predicate others_keep_their_state{Before, After}(cad_stock *stock, integer index) =
    \forall integer other; is_buffer{Before}(stock, other) && other != index ==>
      (held{After}(stock, other) <==> held{Before}(stock, other));

  predicate same_stock{Before, After}(cad_stock *stock) =
    \at(*stock, After) == \at(*stock, Before) && others_keep_their_state{Before, After}(stock, -1);
*/

/*@ ghost
  /@ requires stock_ok(stock);
     assigns \nothing;
     ensures ranks: \forall integer index; is_buffer(stock, index) ==>
       (held(stock, index) <==> rank(stock, index) >= available(stock));
     ensures idle: stock->taken == stock->given <==>
       \forall integer index; is_buffer(stock, index) ==> !held(stock, index);
  @/
  static void the_counters_tell_what_is_held(cad_stock *stock)
  {
    /@ assert \forall integer turn; 0 <= turn < stock->count ==>
         among(stock->count, seat_at(stock, turn)) &&
         seat_taken(stock->count, seat_at(stock, turn)); @/
    /@ assert is_buffer(stock, cad_buffer_in[seat_at(stock, stock->count - 1)]); @/
  }

  /@ requires count <= CAD_STOCK_MOST_BUFFERS;
     assigns cad_seat_of[..], cad_buffer_in[..], cad_front_seat;
     ensures cad_front_seat == 0;
     ensures \forall integer k; 0 <= k < count ==> cad_seat_of[k] == k && cad_buffer_in[k] == k;
  @/
  static void seat_in_order(uint32_t count)
  {
    /@ loop invariant index <= count;
       loop invariant \forall integer k; 0 <= k < index ==>
         cad_seat_of[k] == k && cad_buffer_in[k] == k;
       loop assigns index, cad_seat_of[..], cad_buffer_in[..];
       loop variant count - index;
    @/
    for (uint32_t index = 0U; index < count; index++) {
      cad_seat_of[index] = (int32_t)index;
      cad_buffer_in[index] = (int32_t)index;
    }
    cad_front_seat = 0;
  }

  /@ requires stock_valid(stock) && circle_ok(stock->count) && is_buffer(stock, index);
     requires 0 <= available(stock) <= rank(stock, index);
     assigns cad_seat_of[..], cad_buffer_in[..];
     ensures circle_ok(stock->count) && rank(stock, index) == available(stock);
     ensures \forall integer turn; 0 <= turn < available(stock) ==>
       due(stock, turn) == due{Pre}(stock, turn);
     ensures \forall integer other; is_buffer(stock, other) && other != index ==>
       (rank{Pre}(stock, other) < available(stock) ? (rank(stock, other) == rank{Pre}(stock, other))
                                                   : rank(stock, other) > available(stock));
  @/
  static void seat_behind_the_free(cad_stock *stock, uint32_t index)
  {
    const uint32_t turn = stock->count - (stock->taken - stock->given);
    const uint32_t ahead = (uint32_t)cad_front_seat + turn;
    const int32_t seat = (int32_t)((ahead < stock->count) ? ahead : (ahead - stock->count));

    /@ assert turn == available(stock) < stock->count; @/
    /@ assert seat == seat_at(stock, turn) && among(stock->count, seat); @/
    const int32_t displaced = cad_buffer_in[seat];

    /@ assert is_buffer(stock, displaced) && among(stock->count, cad_seat_of[index]); @/
    cad_buffer_in[cad_seat_of[index]] = displaced;
    cad_seat_of[displaced] = cad_seat_of[index];
    cad_buffer_in[seat] = (int32_t)index;
    cad_seat_of[index] = seat;
  }
*/

#endif
