#include <rtems/intr.h>

#include "api/rtems/translate.h"
#include "kernel/interrupt.h"

static bool is_line(rtems_vector_number vector)
{
    return (vector != 0U) && (vector <= CAD_LAST_LINE);
}

rtems_status_code rtems_interrupt_handler_install(rtems_vector_number vector, const char *info,
                                                  rtems_option options,
                                                  rtems_interrupt_handler routine, void *arg)
{
    const cad_handler handler = {
        .routine = routine,
        .argument = arg,
        .unique = (options & RTEMS_INTERRUPT_UNIQUE) != 0U,
        .next = NULL,
    };

    (void)info;
    if (routine == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!is_line(vector)) {
        return RTEMS_INVALID_ID;
    }
    if ((options & RTEMS_INTERRUPT_REPLACE) != 0U) {
        return cad_to_rtems(cad_interrupt_replace(vector, routine, arg));
    }
    return cad_to_rtems(cad_interrupt_install(vector, &handler));
}

rtems_status_code rtems_interrupt_raise(rtems_vector_number vector)
{
    if (!is_line(vector)) {
        return RTEMS_INVALID_ID;
    }
    cad_port_line_raise(vector);
    return RTEMS_SUCCESSFUL;
}

rtems_interrupt_level cad_interrupt_disable(void)
{
    return cad_irq_disable();
}

void cad_interrupt_restore(rtems_interrupt_level level)
{
    cad_irq_restore(level);
}
