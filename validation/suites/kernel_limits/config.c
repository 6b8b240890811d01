/* Defaults wherever there is one, unlimited tables, and a workspace that is quick to fill. */
#include "harness/validation.h"
#include "kernel_limits/drivers.h"

rtems_task Init(rtems_task_argument argument)
{
    (void)argument;
    note_step('I');
    validation_run();
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_UNLIMITED_OBJECTS
#define CONFIGURE_MAXIMUM_PARTITIONS rtems_resource_unlimited(30000)
#define CONFIGURE_EXECUTIVE_RAM_SIZE (16 * 1024 * 1024)
#define CONFIGURE_APPLICATION_PREREQUISITE_DRIVERS                                                 \
    {                                                                                              \
        first_driver                                                                               \
    }
#define CONFIGURE_APPLICATION_EXTRA_DRIVERS                                                        \
    {NULL},                                                                                        \
    {                                                                                              \
        second_driver, NULL, NULL, NULL, NULL, NULL                                                \
    }
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
