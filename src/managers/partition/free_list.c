#include "managers/partition/free_list.h"

void cad_free_list_init(cad_free_list *list, uint32_t *links, uint32_t count)
{
    /*@ loop invariant index <= count;
        loop invariant \forall integer k; 0 <= k < index ==> links[k] == k + 1;
        loop assigns index, links[0 .. count - 1];
        loop variant count - index;
    */
    for (uint32_t index = 0U; index < count; index++) {
        links[index] = index + 1U;
    }
    list->links = links;
    list->count = count;
    list->first = 0U;
    list->last = count - 1U;
    list->taken = 0U;
    list->given = 0U;
    /*@ ghost place_in_order(count); */
    /*@ assert \forall integer k; 0 <= k < count ==> links[k] == k + 1; */
    /*@ assert available(list) == count && circle_ok(list->count); */
}
