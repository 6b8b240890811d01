#include <rtems/tasks.h>

#include "api/rtems/task_settings.h"
#include "api/rtems/translate.h"
#include "kernel/wait.h"

rtems_status_code rtems_task_create(rtems_name name, rtems_task_priority initial_priority,
                                    size_t stack_size, rtems_mode initial_modes,
                                    rtems_attribute attribute_set, rtems_id *id)
{
    const cad_task_settings settings =
        cad_rtems_task_settings(name, initial_priority, stack_size, initial_modes, attribute_set);

    if (name == 0U) {
        return RTEMS_INVALID_NAME;
    }
    if (id == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if ((initial_priority == 0U) || (initial_priority > CAD_LOWEST_PRIORITY)) {
        return RTEMS_INVALID_PRIORITY;
    }
    return cad_to_rtems(cad_task_create(&settings, id));
}

rtems_status_code rtems_task_start(rtems_id id, rtems_task_entry entry_point,
                                   rtems_task_argument argument)
{
    if (entry_point == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_task_start(id, entry_point, argument));
}

rtems_status_code rtems_task_delete(rtems_id id)
{
    return cad_to_rtems(cad_task_delete(id));
}

void rtems_task_exit(void)
{
    (void)cad_task_delete(CAD_SELF);
    cad_fatal("rtems_task_exit() was called outside a task", CAD_CALLER_ADDRESS());
}

rtems_status_code rtems_task_ident(rtems_name name, uint32_t node, rtems_id *id)
{
    if (id == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (name == RTEMS_WHO_AM_I) {
        *id = cad_executing()->object.id;
        return RTEMS_SUCCESSFUL;
    }
    return cad_to_rtems(cad_table_ident(&cad_tasks, name, node, id));
}

rtems_id rtems_task_self(void)
{
    return cad_executing()->object.id;
}

rtems_status_code rtems_task_suspend(rtems_id id)
{
    return cad_to_rtems(cad_task_set_suspended(id, true));
}

rtems_status_code rtems_task_resume(rtems_id id)
{
    return cad_to_rtems(cad_task_set_suspended(id, false));
}

rtems_status_code rtems_task_set_priority(rtems_id id, rtems_task_priority new_priority,
                                          rtems_task_priority *old_priority)
{
    if (old_priority == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (new_priority > CAD_LOWEST_PRIORITY) {
        return RTEMS_INVALID_PRIORITY;
    }
    return cad_to_rtems(cad_task_set_priority(id, new_priority, old_priority));
}

rtems_status_code rtems_task_mode(rtems_mode mode_set, rtems_mode mask,
                                  rtems_mode *previous_mode_set)
{
    bool was_preemptible = true;

    if (previous_mode_set == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if ((mode_set & mask & ~RTEMS_PREEMPT_MASK) != 0U) {
        return RTEMS_NOT_IMPLEMENTED;
    }
    const cad_status status = cad_task_set_preemptible(
        (mask & RTEMS_PREEMPT_MASK) != 0U, (mode_set & RTEMS_NO_PREEMPT) == 0U, &was_preemptible);

    if (status == CAD_OK) {
        *previous_mode_set =
            was_preemptible ? (rtems_mode)RTEMS_PREEMPT : (rtems_mode)RTEMS_NO_PREEMPT;
    }
    return cad_to_rtems(status);
}

rtems_status_code rtems_task_wake_after(rtems_interval ticks)
{
    return cad_to_rtems(cad_task_sleep(ticks));
}
