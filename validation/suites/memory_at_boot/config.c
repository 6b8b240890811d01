/* The cases of this suite run in a driver's initialization entry, before the first task. */
#include <rtems.h>

#include "harness/validation.h"

static rtems_device_driver initialize(rtems_device_major_number major,
                                      rtems_device_minor_number minor, void *argument)
{
    (void)major;
    (void)minor;
    (void)argument;
    validation_run();
    return RTEMS_SUCCESSFUL;
}

static rtems_task Init(rtems_task_argument argument)
{
    (void)argument;
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_APPLICATION_EXTRA_DRIVERS                                                        \
    {                                                                                              \
        .initialization_entry = initialize                                                         \
    }
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
