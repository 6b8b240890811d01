/*
 * Waiting. A task that holds the lock tests its condition and calls cad_wait_begin() in one masked
 * stretch, and then calls cad_wait_complete(). Tasks, handlers and jobs end the wait.
 */
#ifndef CAD_KERNEL_WAIT_H
#define CAD_KERNEL_WAIT_H

#include "kernel/dispatch.h"
#include "kernel/scheduler.h"

#define CAD_FOREVER 0U

/* Masked. The queue may be NULL, and must not be closed. The boot code gets CAD_UNSATISFIED. */
void cad_wait_begin(cad_wait_queue *queue);

/* The same, for a condition that no handler changes, but which one may have flushed. Masks. */
bool cad_wait_begin_if_open(cad_wait_queue *queue);

/* Returns when the wait has ended, with the lock still held. */
cad_status cad_wait_complete(uint32_t timeout);

/* Both steps, for a condition that no handler changes. */
cad_status cad_wait(cad_wait_queue *queue, uint32_t timeout);

/* Takes the lock for a call that acts on the calling task. */
static inline cad_status cad_lock_as_task(void)
{
    if (cad_in_handler()) {
        return CAD_IN_HANDLER;
    }
    if (cad_scheduler_is_booting()) {
        return CAD_WRONG_STATE;
    }
    cad_relock();
    return CAD_OK;
}

/* 0 ticks yields to the tasks of the same priority. Inline, as each frame slows a switch. */
static inline cad_status cad_task_sleep(uint32_t ticks)
{
    const cad_status status = cad_lock_as_task();

    if (status == CAD_OK) {
        if (ticks == 0U) {
            cad_scheduler_rotate();
            cad_dispatch(CAD_TO_YIELD);
        } else {
            (void)cad_wait(NULL, ticks);
        }
        cad_unlock();
    }
    return status;
}

/* Interrupts are masked for the rest. */

/* Takes a waiting task out of its queue, and makes it ready unless something else stops it. */
void cad_wait_end(cad_task *task, cad_status status);

/* Puts a task that waits in no queue into one. */
void cad_wait_enqueue(cad_task *task, cad_wait_queue *queue);

/* Takes a task out of its queue. It goes on waiting. */
static inline void cad_wait_dequeue(cad_task *task, cad_wait_queue *queue)
{
    task->wait.queue = NULL;
    queue->cursor = NULL;
    cad_priority_remove(&queue->by_priority, &task->wait.by_priority);
    if (!queue->serves_by_priority) {
        cad_list_remove(&queue->by_arrival, &task->wait.by_arrival);
    }
}

/* Tells a queue that one of its waiters has left unserved or has moved. May flash. */
CAD_ALWAYS_INLINE void cad_wait_report(cad_wait_queue *queue, const cad_task *task,
                                       cad_irq_level level)
{
    if (task->wait.passes_over != NULL) {
        queue->passes_over = task->wait.passes_over;
    }
    if ((queue->job.step == NULL) && (queue->on_change != NULL)) {
        cad_irq_flash(level);
        queue->on_change(queue);
    }
}

CAD_ALWAYS_INLINE void cad_wait_time_out(cad_task *task, cad_irq_level level)
{
    cad_wait_queue *const queue = task->wait.queue;

    if (!task->waiting) {
        return;
    }
    if (queue == NULL) {
        cad_wait_end(task, CAD_TIMEOUT);
    } else if (!queue->is_closed) {
        cad_wait_end(task, CAD_TIMEOUT);
        cad_wait_report(queue, task, level);
    } else {
        /* It has its result already. */
    }
}

#endif
