/* The name that RTEMS has for this header. */
#include <rtems/event.h>
