/* Circular, doubly linked lists. A zeroed list is empty. Constant time. */
#ifndef CAD_KERNEL_LIST_H
#define CAD_KERNEL_LIST_H

#include <stddef.h>

typedef struct cad_link {
    struct cad_link *next;
    struct cad_link *previous;
    void *item;
} cad_link;

typedef struct {
    cad_link *first;
} cad_list;

static inline void cad_list_append(cad_list *list, cad_link *link)
{
    cad_link *const first = list->first;

    if (first == NULL) {
        link->next = link;
        link->previous = link;
        list->first = link;
    } else {
        cad_link *const last = first->previous;

        link->next = first;
        link->previous = last;
        last->next = link;
        first->previous = link;
    }
}

static inline void cad_list_remove(cad_list *list, const cad_link *link)
{
    cad_link *const next = link->next;
    cad_link *const previous = link->previous;

    previous->next = next;
    next->previous = previous;
    if (list->first == link) {
        list->first = (next == link) ? NULL : next;
    }
}

#endif
