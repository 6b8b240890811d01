#include "kernel/inheritance.h"

#include "kernel/wait.h"

static uint32_t due_priority(cad_task *task)
{
    const uint32_t lent = cad_priority_highest(&task->loans);

    if (task->is_boosted) {
        return 0U;
    }
    return (lent < task->base_priority) ? lent : task->base_priority;
}

static void tell_queue(cad_wait_queue *queue, const cad_task *task)
{
    const cad_irq_level level = cad_irq_disable();

    if (queue->job.step != NULL) {
        cad_job_raise(&queue->job, task->priority);
    }
    if (queue->serves_by_priority) {
        cad_wait_report(queue, task, level);
    }
    cad_irq_restore(level);
}

cad_wait_queue *cad_inheritance_apply(cad_task *task, bool goes_first)
{
    const cad_irq_level level = cad_irq_disable();
    const uint32_t priority = due_priority(task);
    cad_wait_queue *queue = NULL;

    if (priority != task->priority) {
        queue = task->wait.queue;
        if (queue == NULL) {
            cad_scheduler_remove(task);
            task->priority = priority;
            cad_scheduler_update(task);
            if (goes_first) {
                cad_scheduler_promote(task);
            }
        } else {
            task->priority = priority;
            queue->cursor = NULL;
            cad_priority_place(&queue->by_priority, &task->wait.by_priority, priority);
        }
    }
    cad_irq_restore(level);
    if (queue != NULL) {
        tell_queue(queue, task);
    }
    return queue;
}

void cad_inheritance_update(cad_wait_queue *queue)
{
    cad_wait_queue *lender = queue;

    while ((lender != NULL) && (lender->owner != NULL)) {
        const cad_irq_level level = cad_irq_disable();
        cad_task *const owner = lender->owner;
        const uint32_t priority = cad_queue_urgency(lender);

        cad_priority_place(&owner->loans, &lender->loan, priority);
        cad_irq_restore(level);
        /* As in RTEMS, a task that loses a loan stays ahead of its equals. */
        lender = cad_inheritance_apply(owner, lender->keeps_places || (priority > owner->priority));
    }
}
