/* Blocking, wait queues and timeouts. The lock is held. Insertions are linear in the waiters. */
#ifndef CAD_KERNEL_WAIT_H
#define CAD_KERNEL_WAIT_H

#include "kernel/task.h"

#define CAD_FOREVER 0U

typedef struct {
    cad_list waiters;
    bool by_priority;
} cad_wait_queue;

/*
 * Blocks the running task until cad_wait_wake() or the timeout, and returns with the lock held.
 * The boot code cannot block, and gets CAD_UNSATISFIED.
 */
cad_status cad_wait(uint32_t timeout);

typedef struct {
    cad_wait_queue *queue;
    cad_wait_observer observer;
    uint32_t object_id;
    uintptr_t request;
    uint32_t timeout;
} cad_wait_order;

/* The same in a queue. Stores what the waker granted, or NULL. */
cad_status cad_wait_in_queue(const cad_wait_order *order, void **grant);

/* Ends the wait of a waiting task with CAD_OK. */
void cad_wait_wake(cad_task *task, void *grant);

/* After a change of priority. */
void cad_wait_reorder(cad_task *task);

/* For a task that will never run again: ends its wait and gives back what it has not collected. */
void cad_wait_abandon(cad_task *task);

void cad_wait_expire_timeouts(void);

#endif
