#include "kernel/wait.h"

#include "kernel/clock.h"
#include "kernel/dispatch.h"

void cad_wait_enqueue(cad_task *task, cad_wait_queue *queue)
{
    task->wait.queue = queue;
    queue->cursor = NULL;
    if (!queue->serves_by_priority) {
        cad_list_append(&queue->by_arrival, &task->wait.by_arrival);
    }
    cad_priority_place(&queue->by_priority, &task->wait.by_priority, task->priority);
}

void cad_wait_begin(cad_wait_queue *queue)
{
    cad_task *const self = cad_executing();

    if (cad_scheduler_is_booting()) {
        self->wait.status = CAD_UNSATISFIED;
        return;
    }
    self->waiting = true;
    cad_scheduler_remove(self);
    if (queue != NULL) {
        cad_wait_enqueue(self, queue);
    }
}

bool cad_wait_begin_if_open(cad_wait_queue *queue)
{
    const cad_irq_level level = cad_irq_disable();
    const bool is_open = !queue->is_closed;

    if (is_open) {
        cad_wait_begin(queue);
    }
    cad_irq_restore(level);
    return is_open;
}

cad_status cad_wait_complete(uint32_t timeout)
{
    cad_task *const self = cad_executing();

    if (!self->waiting) {
        return self->wait.status;
    }
    if (timeout != CAD_FOREVER) {
        const cad_irq_level level = cad_irq_disable();

        cad_timeout_start(&self->wait.timeout, cad_clock_ticks + timeout);
        cad_irq_restore(level);
    }
    cad_dispatch(CAD_TO_WAIT);
    /* Left to the task itself, so that whoever wakes it has less to do. */
    if (cad_timeout_is_running(&self->wait.timeout)) {
        const cad_irq_level level = cad_irq_disable();

        cad_timeout_stop(&self->wait.timeout);
        cad_irq_restore(level);
    }
    return self->wait.status;
}

cad_status cad_wait(cad_wait_queue *queue, uint32_t timeout)
{
    const cad_irq_level level = cad_irq_disable();

    cad_wait_begin(queue);
    cad_irq_restore(level);
    return cad_wait_complete(timeout);
}

void cad_wait_end(cad_task *task, cad_status status)
{
    cad_wait_queue *const queue = task->wait.queue;

    task->wait.status = status;
    task->waiting = false;
    if (queue != NULL) {
        cad_wait_dequeue(task, queue);
    }
    if (!cad_task_is_stopped(task)) {
        cad_scheduler_insert(task);
    }
}
