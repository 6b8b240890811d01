/* The calls that change how an existing task is scheduled. */
#include "kernel/deferred.h"
#include "kernel/lock.h"
#include "kernel/scheduler.h"
#include "kernel/task.h"
#include "kernel/wait.h"

cad_status cad_task_start(uint32_t id, cad_task_entry entry, uintptr_t argument)
{
    const cad_irq_level level = cad_irq_disable();
    cad_task *const task = cad_task_find(id);
    cad_status status = CAD_OK;

    if (task == NULL) {
        status = CAD_UNKNOWN_ID;
    } else if (task->started) {
        status = CAD_WRONG_STATE;
    } else {
        task->entry = entry;
        task->argument = argument;
        task->started = true;
        task->suspended = false;
        cad_defer_update(task);
    }
    cad_irq_restore(level);
    cad_settle();
    return status;
}

cad_status cad_task_set_suspended(uint32_t id, bool suspended)
{
    const cad_irq_level level = cad_irq_disable();
    cad_task *const task = cad_task_find(id);
    cad_status status = CAD_OK;

    if (task == NULL) {
        status = CAD_UNKNOWN_ID;
    } else if (task->suspended == suspended) {
        status = suspended ? CAD_ALREADY_SUSPENDED : CAD_WRONG_STATE;
    } else {
        task->suspended = suspended;
        cad_defer_update(task);
    }
    cad_irq_restore(level);
    cad_settle();
    return status;
}

cad_status cad_task_set_priority(uint32_t id, uint32_t priority, uint32_t *old_priority)
{
    const cad_irq_level level = cad_irq_disable();
    cad_task *const task = cad_task_find(id);

    if (task != NULL) {
        *old_priority = task->wanted_priority;
        if (priority != 0U) {
            task->wanted_priority = priority;
            cad_defer_update(task);
        }
    }
    cad_irq_restore(level);
    cad_settle();
    return (task == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

/* Takes the lock for a call that acts on the calling task. */
static cad_status lock_as_task(void)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    if (cad_scheduler_is_booting()) {
        cad_unlock();
        return CAD_WRONG_STATE;
    }
    return CAD_OK;
}

cad_status cad_task_set_preemptible(bool change, bool preemptible, bool *was_preemptible)
{
    const cad_status status = lock_as_task();

    if (status == CAD_OK) {
        *was_preemptible = cad_executing->preemptible;
        if (change) {
            cad_executing->preemptible = preemptible;
            cad_post_work();
        }
        cad_unlock();
    }
    return status;
}

cad_status cad_task_sleep(uint32_t ticks)
{
    const cad_status status = lock_as_task();

    if (status == CAD_OK) {
        if (ticks == 0U) {
            cad_scheduler_yield();
        } else {
            (void)cad_wait(ticks);
        }
        cad_unlock();
    }
    return status;
}
