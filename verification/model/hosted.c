#include "model/hosted.h"

#include <rtems.h>

#include "host.h"

static int argument_count;
static char **arguments;

static rtems_task Init(rtems_task_argument unused)
{
    (void)unused;
    rtems_shutdown_executive((uint32_t)hosted_main(argument_count, arguments));
}

int main(int argc, char **argv)
{
    argument_count = argc;
    arguments = argv;
    cad_posix_run();
}

/* Without a clock, nothing in a run depends on time. */
#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS (1 + HOSTED_OTHER_TASKS)
#define CONFIGURE_MAXIMUM_REGIONS HOSTED_REGIONS
#define CONFIGURE_MAXIMUM_PARTITIONS HOSTED_PARTITIONS
#define CONFIGURE_INIT_TASK_PRIORITY HOSTED_PRIORITY
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_DEFAULT_MODES
#define CONFIGURE_INIT_TASK_STACK_SIZE (512 * 1024)
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
