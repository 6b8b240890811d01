/* Includes the public headers that no source of the kernel does, so that they are analysed. */
#include <inttypes.h>
#include <rtems/chain.h>
#include <rtems/irq-extension.h>

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1U
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_MP_APPLICATION
#define CONFIGURE_MP_NODE_NUMBER 1U
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
