#include <rtems/intr.h>

#include "api/rtems/translate.h"
#include "kernel/interrupt.h"
#include "kernel/lock.h"

/* The trap of line 0 on SPARC. There are as many traps for lines. */
#define FIRST_TRAP 16U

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

rtems_status_code rtems_interrupt_handler_remove(rtems_vector_number vector,
                                                 rtems_interrupt_handler routine, void *arg)
{
    if (routine == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!cad_port_has_line(vector)) {
        return RTEMS_INVALID_ID;
    }
    return cad_to_rtems(cad_interrupt_remove(vector, routine, arg));
}

typedef struct {
    cad_handler handler;
    rtems_isr_entry entry;
    rtems_vector_number vector;
} caught_line;

static void call_isr(void *argument)
{
    const caught_line *const line = argument;

    line->entry(line->vector);
}

rtems_status_code rtems_interrupt_catch(rtems_isr_entry new_isr_handler, rtems_vector_number vector,
                                        rtems_isr_entry *old_isr_handler)
{
    static caught_line lines[FIRST_TRAP];
    const uint32_t number = vector - FIRST_TRAP;

    if ((number >= FIRST_TRAP) || !cad_port_has_line(number)) {
        return RTEMS_INVALID_NUMBER;
    }
    if ((new_isr_handler == NULL) || (old_isr_handler == NULL)) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!cad_try_lock()) {
        return RTEMS_CALLED_FROM_ISR;
    }
    caught_line *const line = &lines[number];

    *old_isr_handler = line->entry;
    line->entry = new_isr_handler;
    if (line->handler.routine == NULL) {
        line->vector = vector;
        line->handler.routine = &call_isr;
        line->handler.argument = line;
        cad_interrupt_append(number, &line->handler);
    }
    cad_unlock();
    return RTEMS_SUCCESSFUL;
}

static rtems_status_code set_enabled(rtems_vector_number vector, bool enabled)
{
    if (!cad_port_has_line(vector)) {
        return RTEMS_INVALID_ID;
    }
    cad_port_line_enable(vector, enabled);
    return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_interrupt_vector_enable(rtems_vector_number vector)
{
    return set_enabled(vector, true);
}

rtems_status_code rtems_interrupt_vector_disable(rtems_vector_number vector)
{
    return set_enabled(vector, false);
}

rtems_status_code rtems_interrupt_vector_is_enabled(rtems_vector_number vector, bool *enabled)
{
    if (enabled == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!cad_port_has_line(vector)) {
        return RTEMS_INVALID_ID;
    }
    *enabled = cad_port_line_is_enabled(vector);
    return RTEMS_SUCCESSFUL;
}

bool rtems_interrupt_is_in_progress(void)
{
    return cad_processor()->busy >= CAD_ONE_HANDLER;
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
