/* A model of the LEON3's interrupt controller. Handlers run on the interrupted stack. */
#include "host.h"

volatile cad_irq_level cad_posix_level = CAD_POSIX_ALL_MASKED;
volatile uint32_t cad_posix_pending;

static volatile uint32_t enabled;

/* 0 if the level masks all that are pending. */
static uint32_t next_line(cad_irq_level level)
{
    const uint32_t lines = cad_posix_pending & enabled;
    const uint32_t highest = 31U - (uint32_t)__builtin_clz(lines | 1U);

    return (highest > level) ? highest : 0U;
}

void cad_posix_deliver(void)
{
    const cad_irq_level level = cad_posix_level;

    while (next_line(level) != 0U) {
        (void)cad_irq_disable();
        /* Asked again, because a signal may have served it just before the masking. */
        const uint32_t line = next_line(level);

        if (line != 0U) {
            (void)__atomic_fetch_and(&cad_posix_pending, ~(1U << line), __ATOMIC_SEQ_CST);
            cad_interrupt_enter();
            cad_irq_restore(line);
            cad_interrupt_serve(line);
            (void)cad_irq_disable();
            cad_interrupt_leave(level);
        }
        cad_posix_level = level;
    }
}

void cad_port_line_enable(uint32_t line)
{
    enabled |= 1U << line;
    cad_posix_deliver();
}

void cad_port_line_raise(uint32_t line)
{
    (void)__atomic_fetch_or(&cad_posix_pending, 1U << line, __ATOMIC_SEQ_CST);
    cad_posix_deliver();
}
