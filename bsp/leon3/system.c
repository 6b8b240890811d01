/* Start, traps and exit. */
#include <stddef.h>

#include "board.h"
#include "kernel/fatal.h"

extern uint32_t cad_leon3_boot_stack[];
extern uint8_t cad_leon3_workspace[];
extern uint8_t cad_leon3_ram_end[];

void cad_leon3_start(void)
{
    cad_leon3_guard_stack(cad_leon3_boot_stack);
    cad_leon3_stack_limit = cad_leon3_boot_stack;
    cad_leon3_console_start();
    cad_leon3_interrupts_start();
    cad_boot();
}

void *cad_port_workspace(uintptr_t *size)
{
    *size = (uintptr_t)cad_leon3_ram_end - (uintptr_t)cad_leon3_workspace;
    return cad_leon3_workspace;
}

static const char *trap_name(uint32_t type)
{
    static const struct {
        uint32_t type;
        const char *name;
    } traps[] = {
        {0x01U, "instruction access error"},
        {0x02U, "illegal instruction"},
        {0x04U, "floating point without RTEMS_FLOATING_POINT"},
        {0x07U, "misaligned address"},
        {0x08U, "floating-point exception"},
        {0x09U, "data access error"},
        {0x29U, "data access error"},
        {0x2AU, "division by zero"},
    };

    for (size_t index = 0U; index < (sizeof(traps) / sizeof(traps[0])); index++) {
        if (traps[index].type == type) {
            return traps[index].name;
        }
    }
    return "unexpected trap";
}

void cad_leon3_trap(uint32_t type, uintptr_t pc, uintptr_t sp, const uint32_t *limit)
{
    /* The trap's entry clears the limit, so a trap in this report ends it. */
    if (limit == NULL) {
        cad_port_exit(1U);
    }
    if (cad_leon3_stack_has_overflowed(limit, sp)) {
        cad_fatal("stack overflow", pc);
    }
    cad_fatal_begin(trap_name(type));
    cad_fatal_text(" (trap ");
    cad_fatal_number(type);
    cad_fatal_text(")");
    cad_fatal_end(pc);
}

/* QEMU's own status is always 0, so the code goes over the console, for the runner. */
void cad_port_exit(uint32_t code)
{
    (void)cad_irq_disable();
    cad_port_put_char('\x04');
    cad_fatal_text("EXIT ");
    cad_fatal_number(code);
    cad_fatal_text("\n");
    cad_leon3_halt();
}
