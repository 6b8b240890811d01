/* The end of a task, for good or to begin again. */
#include "kernel/dispatch.h"
#include "kernel/inheritance.h"
#include "kernel/protection.h"
#include "kernel/wait.h"
#include "kernel/workspace.h"

static cad_task_observer *observers;
static cad_task_storage *unused_storage;

void cad_task_observe(cad_task_observer *observer)
{
    observer->next = observers;
    observers = observer;
}

/* Gives the queue that it has left, or NULL. */
static cad_wait_queue *cancel_wait(cad_task *task)
{
    const cad_irq_level level = cad_irq_disable();
    cad_wait_queue *const queue = task->wait.queue;

    if (task->waiting) {
        cad_wait_end(task, CAD_UNSATISFIED);
    }
    if (queue != NULL) {
        cad_wait_report(queue, task, level);
    }
    cad_irq_flash(level);
    cad_timeout_stop(&task->wait.timeout);
    cad_irq_restore(level);
    return queue;
}

/* The caller is protected, and the task will not return from its wait. */
static void abandon_wait(cad_task *task)
{
    const cad_wait_cleanup cleanup = task->wait.cleanup;
    void *const grant = task->wait.grant;

    cad_inheritance_update(cancel_wait(task));
    task->wait.cleanup = NULL;
    task->wait.grant = NULL;
    cad_preemption_point();
    if (cleanup != NULL) {
        cleanup(task->wait.tag, grant);
        cad_preemption_point();
    }
}

static void tell_observers(cad_task *task, bool restarts)
{
    cad_unlock();
    for (const cad_task_observer *each = observers; each != NULL; each = each->next) {
        each->on_end(task, restarts);
    }
    cad_relock();
}

static void stop(cad_task *task)
{
    const cad_irq_level level = cad_irq_disable();

    task->started = false;
    /* The end of its wait must not make it ready. */
    task->suspended = true;
    cad_scheduler_update(task);
    cad_irq_restore(level);
}

static void destroy(cad_task *task)
{
    cad_protect();
    cad_table_close(&task->object);
    if (task != cad_executing()) {
        task->ending = NULL;
        stop(task);
    }
    abandon_wait(task);
    tell_observers(task, false);
    cad_port_context_destroy(&task->context);
    /* Safe on the running stack: the heap writes nothing there, and the lock is held to the end. */
    cad_workspace_return(task->stack);
    if (task->storage != NULL) {
        task->storage->next = unused_storage;
        unused_storage = task->storage;
    }
    cad_table_recycle(&cad_tasks, &task->object);
    task->ending = NULL;
    cad_unprotect();
    if (task == cad_executing()) {
        stop(task);
        cad_dispatch(CAD_TO_WAIT);
    }
}

/* Only the task itself can give back a grant, since that may take a wait. */
static bool must_end_itself(const cad_task *task)
{
    return (task != cad_executing()) && ((task->protection != 0U) || (task->wait.grant != NULL));
}

cad_status cad_task_delete(uint32_t id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_task *const task = cad_task_find(id);
    bool is_left = task != NULL;

    while (is_left && must_end_itself(task)) {
        const cad_irq_level level = cad_irq_disable();

        task->ending = &destroy;
        cad_scheduler_update(task);
        cad_irq_restore(level);
        cad_wait_for(task);
        is_left = task->ending == &destroy;
    }
    if (is_left) {
        destroy(task);
    }
    cad_unlock();
    return (task == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

void cad_task_release_storage(void)
{
    if (!cad_try_lock()) {
        return;
    }
    while (unused_storage != NULL) {
        const cad_task_storage *const storage = unused_storage;

        unused_storage = storage->next;
        cad_unlock();
        if (storage->release != NULL) {
            storage->release(storage->area);
        }
        cad_relock();
    }
    cad_unlock();
}

static void begin_again(cad_task *self)
{
    self->ending = NULL;
    cad_protect();
    abandon_wait(self);
    tell_observers(self, true);
    self->is_boosted = false;
    (void)cad_inheritance_apply(self, true);
    cad_unprotect();
    (void)cad_irq_disable();
    self->events.pending = 0U;
    self->events.wanted = 0U;
    self->modes = self->first_modes;
    cad_port_context_restart(&self->context);
}

/* Masked. A deletion that is under way comes first. */
static void order_restart(cad_task *task, uintptr_t argument)
{
    if (task->ending == NULL) {
        task->ending = &begin_again;
    }
    task->argument = argument;
    task->base_priority = task->first_priority;
    task->suspended = false;
    cad_scheduler_remove(task);
    cad_scheduler_update(task);
}

cad_status cad_task_restart(uint32_t id, uintptr_t argument)
{
    const uint32_t busy = cad_lock_nested();
    cad_task *const task = cad_task_find(id);
    cad_status status = CAD_UNKNOWN_ID;

    if (task != NULL) {
        status = task->started ? CAD_OK : CAD_WRONG_STATE;
    }
    if (status == CAD_OK) {
        const cad_irq_level level = cad_irq_disable();

        order_restart(task, argument);
        cad_irq_restore(level);
        if (task->protection == 0U) {
            cad_inheritance_update(cancel_wait(task));
        }
        cad_inheritance_update(cad_inheritance_apply(task, false));
        if ((task == cad_executing()) && (busy == 0U)) {
            cad_dispatch(CAD_TO_WAIT);
        }
    }
    cad_unlock_nested(busy);
    return status;
}
