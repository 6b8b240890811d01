/*
 * How a handler changes a task: it sets a field with interrupts masked and posts the task for
 * review. The review, under the lock, brings the scheduler and the wait queues into line.
 */
#ifndef CAD_KERNEL_REVIEW_H
#define CAD_KERNEL_REVIEW_H

#include "kernel/task.h"

/* Interrupts are masked. */
void cad_review_post(cad_task *task);

/* The lock is held for these two. */
void cad_review_cancel(cad_task *task);
void cad_review_tasks(void);

#endif
