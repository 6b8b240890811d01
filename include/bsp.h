/* What an RTEMS application expects of its BSP. Nothing in it depends on the board. */
#include <rtems.h>
#include <rtems/bspIo.h>
