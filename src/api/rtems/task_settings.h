/* From the arguments of RTEMS's task directives to the kernel's. */
#ifndef CAD_API_RTEMS_TASK_SETTINGS_H
#define CAD_API_RTEMS_TASK_SETTINGS_H

#include <rtems/tasks.h>

#include "kernel/task.h"

static inline cad_task_modes cad_rtems_task_modes(rtems_mode modes)
{
    const cad_task_modes result = {
        .preemptible = (modes & RTEMS_NO_PREEMPT) == 0U,
        .is_sliced = (modes & RTEMS_TIMESLICE) != 0U,
        .defers_signals = (modes & RTEMS_NO_ASR) != 0U,
    };

    return result;
}

static inline cad_task_settings cad_rtems_task_settings(rtems_name name,
                                                        rtems_task_priority priority,
                                                        size_t stack_size, rtems_mode modes,
                                                        rtems_attribute attributes)
{
    const uintptr_t minimum = cadastre_config.minimum_stack_size;
    const cad_task_settings settings = {
        .name = name,
        .priority = priority,
        .stack_size = (stack_size < minimum) ? minimum : stack_size,
        .modes = cad_rtems_task_modes(modes),
        .uses_fpu = (attributes & RTEMS_FLOATING_POINT) != 0U,
        .storage = NULL,
    };

    return settings;
}

#endif
