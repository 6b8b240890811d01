/* The beginning of a task. */
#include "kernel/task.h"

#include <string.h>

#include "kernel/protection.h"
#include "kernel/scheduler.h"
#include "kernel/workspace.h"

cad_table cad_tasks;

static void set_up(cad_task *task, const cad_task_settings *settings)
{
    void *const memory = task;
    uint8_t *const bytes = memory;

    /* Look-ups read the object at any time. */
    (void)memset(&bytes[sizeof(task->object)], 0, sizeof(*task) - sizeof(task->object));
    task->ready_link.item = task;
    task->wait.by_priority.item = task;
    task->wait.by_arrival.item = task;
    task->wait.timeout.item = task;
    task->followers.owner = task;
    task->followers.serves_by_priority = true;
    task->followers.keeps_places = true;
    task->priority = settings->priority;
    task->base_priority = settings->priority;
    task->first_priority = settings->priority;
    task->modes = settings->modes;
    task->first_modes = settings->modes;
    task->storage = settings->storage;
}

/* Takes the lock. */
static bool give_stack(cad_task *task, const cad_task_settings *settings)
{
    uintptr_t size = settings->stack_size;
    void *stack = NULL;

    if (settings->storage != NULL) {
        stack = &settings->storage[1];
    } else {
        size += cad_port_stack_reserve();
        cad_relock();
        stack = (size < settings->stack_size) ? NULL : cad_workspace_get_stack(size);
        cad_unlock();
        task->stack = stack;
    }
    const bool has_context =
        (stack != NULL) && !cad_caller_is_ending() &&
        cad_port_context_create(&task->context, stack, size, settings->uses_fpu);

    cad_relock();
    if (!has_context) {
        cad_workspace_return(task->stack);
    }
    return has_context;
}

cad_status cad_task_create(const cad_task_settings *settings, uint32_t *id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_task *const task = cad_table_reserve(&cad_tasks);
    cad_status status = CAD_TOO_MANY;

    if (task != NULL) {
        /* Those who waited for the last task in this place may not all be woken yet. */
        cad_job_finish(&task->followers.job);
        cad_unlock();
        set_up(task, settings);
        status = give_stack(task, settings) ? CAD_OK : CAD_UNSATISFIED;
        cad_table_conclude(&cad_tasks, &task->object, status == CAD_OK, settings->name, id);
    }
    cad_unlock();
    return status;
}

void cad_task_run(void)
{
    cad_task *const task = cad_executing();

    /* Every switch happens under the lock, which the task switched to releases. */
    cad_scheduler_arrive();
    cad_request_dispatch();
    cad_unlock();
    cad_port_context_begin(&task->context);
    task->entry(task->argument);
    /* cppcheck-suppress misra-c2012-11.1 */
    cad_fatal("a task returned from its entry point", (uintptr_t)task->entry);
}
