/* A system with unlimited objects, a small workspace and no clock. */
#include "fixtures/init.h"

#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_EXECUTIVE_RAM_SIZE (64U * 1024U)
#define CONFIGURE_MAXIMUM_TASKS 3
#define CONFIGURE_MAXIMUM_REGIONS rtems_resource_unlimited(2)
#define CONFIGURE_MAXIMUM_PARTITIONS rtems_resource_unlimited(3)
#define CONFIGURE_INIT_TASK_PRIORITY 100
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_DEFAULT_MODES
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
