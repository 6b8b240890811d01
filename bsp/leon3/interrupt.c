/* The IRQMP interrupt controller, and the way from a trap to its handlers. */
#include "board.h"

extern uint32_t cad_leon3_interrupt_stack[];

void cad_leon3_interrupts_start(void)
{
    cad_leon3_guard_stack(cad_leon3_interrupt_stack);
    cad_leon3_irqmp.mask = 0U;
    cad_leon3_irqmp.level = 0U;
    cad_leon3_irqmp.force = 0U;
    cad_leon3_irqmp.clear = UINT32_MAX;
}

static void set_bit(volatile uint32_t *word, uint32_t line)
{
    const cad_irq_level level = cad_irq_disable();

    *word |= (uint32_t)1U << line;
    cad_irq_restore(level);
}

void cad_port_line_enable(uint32_t line)
{
    set_bit(&cad_leon3_irqmp.mask, line);
}

void cad_port_line_raise(uint32_t line)
{
    set_bit(&cad_leon3_irqmp.force, line);
}

static void serve(uint32_t line)
{
    cad_irq_restore(line << PSR_PIL_SHIFT);
    cad_interrupt_serve(line);
    cad_port_check_stack();
    (void)cad_irq_disable();
}

void cad_leon3_interrupt(uint32_t line, uint32_t interrupted_psr)
{
    uint32_t *const limit = cad_leon3_stack_limit;

    cad_interrupt_enter();
    if (limit == cad_leon3_interrupt_stack) {
        serve(line);
    } else {
        cad_leon3_stack_limit = cad_leon3_interrupt_stack;
        cad_leon3_call_on_interrupt_stack(line, &serve);
        cad_leon3_stack_limit = limit;
    }
    cad_interrupt_leave(interrupted_psr & PSR_PIL);
}

void cad_port_idle(void)
{
    cad_leon3_power_down();
}
