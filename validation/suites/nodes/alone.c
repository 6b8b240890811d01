/* The calls about nodes, in an application without multiprocessing. */
#include <cadastre/nodes.h>
#include <rtems.h>
#include <rtems/bspIo.h>

rtems_task Init(rtems_task_argument argument)
{
    uintptr_t size = 1;
    const void *const memory = cadastre_shared_memory(&size);

    (void)argument;
    printk("node %u, memory %s, size %u\n", (unsigned)rtems_object_get_local_node(),
           (memory == NULL) ? "NULL" : "present", (unsigned)size);
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
