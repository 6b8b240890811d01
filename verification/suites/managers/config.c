#include "fixtures/init.h"
#include "fixtures/tasks.h"
#include "managers/malloc/malloc.h"

/* As in an image with malloc. */
bool cad_workspace_format(void *start, uintptr_t size)
{
    return cad_malloc_format(start, size);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MICROSECONDS_PER_TICK 1000000
#define CONFIGURE_UNLIMITED_OBJECTS
#define CONFIGURE_EXECUTIVE_RAM_SIZE (8U * 1024U * 1024U)
#define CONFIGURE_MINIMUM_TASK_STACK_SIZE 1024
#define CONFIGURE_INIT_TASK_STACK_SIZE 16384
#define CONFIGURE_INIT_TASK_PRIORITY OWN_PRIORITY
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_PREEMPT
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
