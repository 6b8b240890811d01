/* The calls that change how an existing task is scheduled. */
#include "kernel/inheritance.h"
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
        cad_scheduler_update(task);
    }
    cad_irq_restore(level);
    cad_dispatch_if_needed();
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
        cad_scheduler_update(task);
    }
    cad_irq_restore(level);
    /* A task that suspends itself stops at once, even with interrupts masked. */
    if ((task == cad_executing()) && !cad_in_handler()) {
        cad_dispatch(CAD_TO_PREEMPT);
    }
    cad_dispatch_if_needed();
    return status;
}

cad_status cad_task_set_priority(uint32_t id, uint32_t priority, uint32_t *old_priority)
{
    const uint32_t busy = cad_lock_nested();
    const cad_irq_level level = cad_irq_disable();
    cad_task *const task = cad_task_find(id);

    if (task != NULL) {
        *old_priority = task->priority;
        if (priority != 0U) {
            task->base_priority = priority;
        }
    }
    cad_irq_restore(level);
    if (task != NULL) {
        cad_inheritance_update(cad_inheritance_apply(task, false));
    }
    cad_unlock_nested(busy);
    return (task == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

cad_status cad_task_get_modes(cad_task_modes *modes)
{
    const cad_status status = cad_lock_as_task();

    if (status == CAD_OK) {
        *modes = cad_executing()->modes;
        cad_unlock();
    }
    return status;
}

void cad_task_set_modes(cad_task_modes modes)
{
    cad_task *const self = cad_executing();

    cad_relock();
    if (!self->modes.is_sliced) {
        self->slice_used = 0U;
    }
    self->modes = modes;
    cad_request_dispatch();
    cad_unlock();
}
