/*
 * Priority inheritance. A queue that has an owner lends it the priority of its most urgent waiter,
 * and a task runs at the highest of its own priority and its loans.
 *
 * The lock is held, or a handler calls. Each step along a chain of owners is masked on its own and
 * works from the present state alone, so updates may interrupt each other.
 */
#ifndef CAD_KERNEL_INHERITANCE_H
#define CAD_KERNEL_INHERITANCE_H

#include "kernel/task.h"

/* After the queue's waiters or its owner have changed. Accepts a queue without an owner. */
void cad_inheritance_update(cad_wait_queue *queue);

/*
 * After the task's own priority or its loans have changed. If it is ready, it goes before or behind
 * the tasks of its new priority. Gives the queue that must be updated in turn, or NULL.
 */
cad_wait_queue *cad_inheritance_apply(cad_task *task, bool goes_first);

#endif
