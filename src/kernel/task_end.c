/* The end of a task. */
#include "kernel/dispatch.h"
#include "kernel/inheritance.h"
#include "kernel/protection.h"
#include "kernel/wait.h"
#include "kernel/workspace.h"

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
    cad_port_context_destroy(&task->context);
    /* Safe on the running stack: the heap writes nothing there, and the lock is held to the end. */
    cad_workspace_return(task->stack);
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
