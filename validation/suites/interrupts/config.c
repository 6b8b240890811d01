#include <cadastre/rtai.h>
#include <rtems.h>

#include "harness/validation.h"
#include "interrupts/sweep.h"
#include "interrupts/timer.h"

/* Few names keep the calls short enough to sweep. */
const cadastre_rtai_configuration cadastre_rtai_limits = {.global_heap_size = 4096U, .names = 4U};

static rtems_task Init(rtems_task_argument argument)
{
    (void)argument;
    timer_take_over();
    sweep_start();
    validation_run();
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_UNLIMITED_OBJECTS
#define CONFIGURE_INIT_TASK_PRIORITY INIT_PRIORITY
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_PREEMPT
#define CONFIGURE_INIT_TASK_ATTRIBUTES RTEMS_FLOATING_POINT
#define CONFIGURE_INIT_TASK_STACK_SIZE (4U * RTEMS_MINIMUM_STACK_SIZE)
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
