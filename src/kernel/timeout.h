/*
 * Everything that is due at some tick. Interrupts are masked for each call.
 *
 * The timeouts of one tick form a circle, in the order in which they were started. The first of
 * each circle is in a digital search tree on the bits of the tick, the lowest first. A tick only
 * asks for its own number, so the count may wrap, and no call takes more than 27 steps.
 */
#ifndef CAD_KERNEL_TIMEOUT_H
#define CAD_KERNEL_TIMEOUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct cad_timeout {
    struct cad_timeout *next; /* in its circle; NULL unless it is running */
    struct cad_timeout *previous;
    struct cad_timeout **slot; /* what points to it, if it is the first of its circle */
    struct cad_timeout *children[2];
    uint32_t tick;
    void (*routine)(void *item); /* NULL if the item is a waiting task */
    void *item;
} cad_timeout;

/* The circle that cad_timeouts_collect() has taken out of the tree. */
extern cad_timeout *cad_timeouts_due;

/* It must not be running. */
void cad_timeout_start(cad_timeout *timeout, uint32_t tick);

/* Accepts one that is not running. */
void cad_timeout_stop(cad_timeout *timeout);

void cad_timeouts_collect(uint32_t tick);

static inline bool cad_timeout_is_running(const cad_timeout *timeout)
{
    return timeout->next != NULL;
}

/* Stops the first that is due, and gives it. There must be one. */
static inline cad_timeout *cad_timeouts_take(void)
{
    cad_timeout *const first = cad_timeouts_due;
    cad_timeout *const next = first->next;

    first->previous->next = next;
    next->previous = first->previous;
    next->slot = &cad_timeouts_due;
    first->next = NULL;
    cad_timeouts_due = (next == first) ? NULL : next;
    return first;
}

#endif
