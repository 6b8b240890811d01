/*
 * How a handler changes a task: it sets a field with interrupts masked and defers the rest. The
 * deferred update, under the lock, brings the scheduler and the wait queues into line.
 */
#ifndef CAD_KERNEL_DEFERRED_H
#define CAD_KERNEL_DEFERRED_H

#include "kernel/task.h"

/* Interrupts are masked. */
void cad_defer_update(cad_task *task);

/* The lock is held for these two. */
void cad_cancel_update(cad_task *task);
void cad_run_deferred_updates(void);

#endif
