#include <rtems/intr.h>

#include "api/rtems/translate.h"
#include "kernel/interrupt.h"
#include "kernel/lock.h"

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
    if (!cad_port_has_line(vector)) {
        return RTEMS_INVALID_ID;
    }
    if ((options & RTEMS_INTERRUPT_REPLACE) != 0U) {
        return cad_to_rtems(cad_interrupt_replace(vector, routine, arg));
    }
    return cad_to_rtems(cad_interrupt_install(vector, &handler));
}

rtems_status_code rtems_interrupt_raise(rtems_vector_number vector)
{
    return cad_port_line_raise(vector) ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ID;
}

rtems_interrupt_level cad_interrupt_disable(void)
{
    return cad_irq_disable();
}

void cad_interrupt_restore(rtems_interrupt_level level)
{
    (void)cad_irq_disable();
    cad_irq_restore(level & CAD_IRQ_LEVELS);
    cad_dispatch_if_needed();
}
