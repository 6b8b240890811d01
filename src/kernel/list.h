/* Doubly linked lists of tasks. A zeroed list is empty, and a zeroed link is in none. */
#ifndef CAD_KERNEL_LIST_H
#define CAD_KERNEL_LIST_H

#include <stddef.h>

typedef struct cad_task cad_task;
typedef struct cad_link cad_link;

typedef struct {
    cad_link *first;
    cad_link *last;
} cad_list;

struct cad_link {
    cad_link *next;
    cad_link *previous;
    cad_list *list;
    cad_task *task;
};

/* Puts link before successor, or at the end if that is NULL. */
void cad_list_insert(cad_list *list, cad_link *link, cad_link *successor);

/* Does nothing to a link that is in no list. */
void cad_list_remove(cad_link *link);

#endif
