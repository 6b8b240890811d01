/* Where older RTEMS applications find rtems_interrupt_handler_install(). */
#include <rtems/intr.h>
