#include "kernel/deferred.h"

#include "kernel/event.h"
#include "kernel/lock.h"
#include "kernel/scheduler.h"
#include "kernel/wait.h"

static cad_list posted;

void cad_defer_update(cad_task *task)
{
    if (task->update_link.list == NULL) {
        cad_list_insert(&posted, &task->update_link, NULL);
    }
    cad_post_work();
}

void cad_cancel_update(cad_task *task)
{
    const cad_irq_level level = cad_irq_disable();

    cad_list_remove(&task->update_link);
    cad_irq_restore(level);
}

void cad_run_deferred_updates(void)
{
    /* Handlers only append, and they post work again when they do. */
    while (posted.first != NULL) {
        cad_task *const task = posted.first->task;

        cad_cancel_update(task);
        const uint32_t priority = task->wanted_priority;

        if (priority != task->priority) {
            cad_scheduler_set_priority(task, priority);
            cad_wait_reorder(task);
        }
        cad_event_satisfy(task);
        cad_scheduler_update(task);
    }
}
