#include "heap/stock.h"

void cad_stock_init(cad_stock *stock, uint32_t *links, uint32_t count)
{
    /*@ loop invariant index <= count;
        loop invariant \forall integer k; 0 <= k < index ==> links[k] == k + 1;
        loop assigns index, links[0 .. count - 1];
        loop variant count - index;
    */
    for (uint32_t index = 0U; index < count; index++) {
        links[index] = index + 1U;
    }
    stock->links = links;
    stock->count = count;
    stock->first = 0U;
    stock->last = count - 1U;
    stock->taken = 0U;
    stock->given = 0U;
    /*@ ghost seat_in_order(count); */
    /*@ assert \forall integer k; 0 <= k < count ==> links[k] == k + 1; */
    /*@ assert available(stock) == count && circle_ok(stock->count); */
}
