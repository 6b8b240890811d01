#include <rtai_shm.h>

#include "fixtures/init.h"
#include "rtai/support.h"

static bool worked_before_tasks;

static rtems_device_driver use_heap(rtems_device_major_number major,
                                    rtems_device_minor_number minor, void *argument)
{
    const void *const heap = rt_heap_open(HEAP, 1, USE_VMALLOC);

    (void)major;
    (void)minor;
    (void)argument;
    worked_before_tasks =
        (heap != NULL) && (rt_halloc(1) == heap) && (rt_shm_alloc(BLOCK, 1, USE_VMALLOC) != NULL);
    (void)rt_heap_close(HEAP, heap);
    (void)rt_shm_free(BLOCK);
    return RTEMS_SUCCESSFUL;
}

CASE("rtai/no-configuration")
{
    CHECK(worked_before_tasks);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_APPLICATION_EXTRA_DRIVERS                                                        \
    {                                                                                              \
        .initialization_entry = use_heap                                                           \
    }
#define CONFIGURE_MICROSECONDS_PER_TICK 2000
#define CONFIGURE_MAXIMUM_TASKS 4
#define CONFIGURE_INIT_TASK_PRIORITY OWN_PRIORITY
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_PREEMPT
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
