#include "kernel/list.h"

static void join(cad_list *list, cad_link *before, cad_link *after)
{
    if (before == NULL) {
        list->first = after;
    } else {
        before->next = after;
    }
    if (after == NULL) {
        list->last = before;
    } else {
        after->previous = before;
    }
}

void cad_list_insert(cad_list *list, cad_link *link, cad_link *successor)
{
    join(list, (successor == NULL) ? list->last : successor->previous, link);
    join(list, link, successor);
    link->list = list;
}

void cad_list_remove(cad_link *link)
{
    if (link->list != NULL) {
        join(link->list, link->previous, link->next);
        link->list = NULL;
    }
}
