/* The IRQMP interrupt controller. */
#include "board.h"

#define NON_MASKABLE_LINE 15U
#define PLAIN_LINES 0x7FFEU
#define EXTENDED_LINES 0xFFFF0000U

extern uint32_t cad_leon3_interrupt_stack[];

void (*cad_leon3_serve)(uint32_t line);

static uint32_t lines;
static volatile uint32_t *force_register;

/* The line on which lines 16 to 31 arrive, or 0 if the controller has none. */
static uint32_t extension_line(void)
{
    return (cad_leon3_board.irqmp->status >> 16U) % 16U;
}

static void serve_with_extension(uint32_t line)
{
    uint32_t extended = 0U;

    if (line == extension_line()) {
        extended = cad_leon3_board.irqmp->extended_lines[cad_leon3_board.processor] % 32U;
    }
    cad_interrupt_serve((extended != 0U) ? extended : line);
}

void cad_leon3_interrupts_start(void)
{
    volatile irqmp_registers *const irqmp = cad_leon3_board.irqmp;

    cad_leon3_guard_stack(cad_leon3_interrupt_stack);
    cad_leon3_serve = &cad_interrupt_serve;
    lines = PLAIN_LINES;
    if (extension_line() != 0U) {
        cad_leon3_serve = &serve_with_extension;
        lines = PLAIN_LINES | EXTENDED_LINES;
    }
    irqmp->masks[cad_leon3_board.processor] = 0U;
    /* With several processors, each has a register of its own, whose upper half clears. */
    if ((irqmp->status >> 28U) != 0U) {
        force_register = &irqmp->forces[cad_leon3_board.processor];
        *force_register = (uint32_t)PLAIN_LINES << 16U;
    } else {
        force_register = &irqmp->force;
        *force_register = 0U;
    }
    /* These belong to all processors, and the others start after the first. */
    if (cad_leon3_board.processor == 0U) {
        irqmp->level = 0U;
        irqmp->clear = UINT32_MAX;
    }
}

__attribute__((__always_inline__)) inline bool cad_port_has_line(uint32_t line)
{
    return (line < CAD_LINES) && (((lines >> line) & 1U) != 0U);
}

void cad_port_line_enable(uint32_t line, bool enabled)
{
    volatile uint32_t *const mask = &cad_leon3_board.irqmp->masks[cad_leon3_board.processor];
    const cad_irq_level level = cad_irq_disable();

    *mask = (*mask & ~((uint32_t)1U << line)) | ((enabled ? (uint32_t)1U : 0U) << line);
    cad_irq_restore(level);
}

bool cad_port_line_is_enabled(uint32_t line)
{
    return ((cad_leon3_board.irqmp->masks[cad_leon3_board.processor] >> line) & 1U) != 0U;
}

bool cad_port_line_raise(uint32_t line)
{
    volatile uint32_t *const word =
        (line > NON_MASKABLE_LINE) ? &cad_leon3_board.irqmp->pending : force_register;

    if (!cad_port_has_line(line)) {
        return false;
    }
    const cad_irq_level level = cad_irq_disable();

    *word |= (uint32_t)1U << line;
    cad_irq_restore(level);
    return true;
}

void cad_port_idle(void)
{
    cad_leon3_power_down(&cad_leon3_board.irqmp->level);
}
