#include "kernel/wait_queue.h"

#include "kernel/inheritance.h"
#include "kernel/wait.h"

static void wake_most_urgent(void *subject)
{
    cad_wait_queue *const queue = subject;
    cad_irq_level level = cad_irq_disable();

    if (queue->by_priority.count != 0U) {
        cad_task *const task = cad_priority_first(&queue->by_priority)->item;

        cad_wait_end(task, queue->flush_status);
        if (queue->keeps_places) {
            cad_scheduler_promote(task);
        }
    }
    cad_irq_restore(level);
    level = cad_irq_disable();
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
