#include "kernel/wait_queue.h"

#include "kernel/inheritance.h"
#include "kernel/protection.h"
#include "kernel/wait.h"

static void wake_most_urgent(void *subject)
{
    cad_wait_queue *const queue = subject;
    const cad_irq_level level = cad_irq_disable();

    if (queue->by_priority.count != 0U) {
        cad_task *const task = cad_priority_first(&queue->by_priority)->item;

        cad_wait_end(task, queue->flush_status);
        if (queue->keeps_places) {
            cad_scheduler_promote(task);
        }
    }
    cad_irq_restore(level);
    cad_queue_end_step(queue);
}

void cad_queue_end_step(cad_wait_queue *queue)
{
    const cad_irq_level level = cad_irq_disable();

    queue->is_closed = queue->by_priority.count != 0U;
    cad_job_set_priority(&queue->job, cad_queue_urgency(queue));
    cad_irq_restore(level);
    cad_inheritance_update(queue);
}

void cad_queue_flush(cad_wait_queue *queue, cad_status status)
{
    if (cad_queue_length(queue) != 0U) {
        queue->is_closed = true;
        queue->flush_status = status;
        cad_job_post(&queue->job, &wake_most_urgent, queue, cad_queue_urgency(queue));
    }
}

uint32_t cad_queue_wake_all(cad_wait_queue *queue, cad_status status, uint32_t busy)
{
    const cad_irq_level level = cad_irq_disable();
    const uint32_t count = cad_queue_length(queue);

    cad_queue_flush(queue, status);
    cad_irq_restore(level);
    if (busy == 0U) {
        cad_job_finish(&queue->job);
    }
    return count;
}

void cad_queue_retire(cad_wait_queue *queue, cad_table *table, cad_object *object)
{
    cad_protect();
    (void)cad_queue_wake_all(queue, CAD_DELETED, 0U);
    cad_table_recycle(table, object);
    cad_unprotect();
}

cad_task *cad_queue_after(const cad_wait_queue *queue, const cad_task *task)
{
    if (queue->serves_by_priority) {
        const cad_priority_entry *const entry =
            cad_priority_after(&queue->by_priority, &task->wait.by_priority);

        return (entry == NULL) ? NULL : entry->item;
    }
    const cad_link *const link = task->wait.by_arrival.next;

    return (link == queue->by_arrival.first) ? NULL : link->item;
}
