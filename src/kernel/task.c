#include "kernel/task.h"

#include <string.h>

#include "kernel/deferred.h"
#include "kernel/lock.h"
#include "kernel/scheduler.h"
#include "kernel/wait.h"
#include "kernel/workspace.h"

cad_table cad_tasks;

uint32_t cad_task_self(void)
{
    return cad_executing->object.id;
}

cad_task *cad_task_find(uint32_t id)
{
    return cad_table_find(&cad_tasks, (id == CAD_SELF) ? cad_task_self() : id);
}

static bool set_up(cad_task *task, const cad_task_settings *settings)
{
    const cad_object object = task->object;
    const uintptr_t size = settings->stack_size + cad_port_stack_reserve();

    (void)memset(task, 0, sizeof(*task));
    task->object = object;
    task->update_link.task = task;
    task->ready_link.task = task;
    task->wait.queue_link.task = task;
    task->wait.timeout_link.task = task;
    task->priority = settings->priority;
    task->wanted_priority = settings->priority;
    task->preemptible = settings->preemptible;
    task->stack = (size < settings->stack_size) ? NULL : cad_workspace_get_stack(size);
    if (task->stack == NULL) {
        return false;
    }
    if (!cad_port_context_create(&task->context, task->stack, size, settings->uses_fpu)) {
        cad_workspace_return(task->stack);
        return false;
    }
    return true;
}

cad_status cad_task_create(const cad_task_settings *settings, uint32_t *id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_task *const task = cad_table_next(&cad_tasks);
    cad_status status = CAD_OK;

    if (task == NULL) {
        status = CAD_TOO_MANY;
    } else if (!set_up(task, settings)) {
        status = CAD_UNSATISFIED;
    } else {
        *id = cad_table_open(&cad_tasks, settings->name);
    }
    cad_unlock();
    return status;
}

void cad_task_run(void)
{
    const cad_task *const task = cad_executing;

    /* Every switch happens under the lock, which the task switched to releases. */
    cad_unlock();
    task->entry(task->argument);
    /* cppcheck-suppress misra-c2012-11.1 */
    cad_fatal("a task returned from its entry point", (uintptr_t)task->entry);
}

cad_status cad_task_delete(uint32_t id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_task *const task = cad_task_find(id);

    if (task != NULL) {
        cad_table_close(&cad_tasks, &task->object);
        cad_cancel_update(task);
        task->started = false;
        cad_scheduler_update(task);
        cad_wait_abandon(task);
        cad_port_context_destroy(&task->context);
        /* Safe on the running stack: the heap writes nothing there, and the lock is held. */
        cad_workspace_return(task->stack);
        if (task == cad_executing) {
            cad_scheduler_dispatch();
        }
    }
    cad_unlock();
    return (task == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}
