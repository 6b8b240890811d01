#include "kernel/fatal.h"

#include "kernel/scheduler.h"

void cad_fatal_text(const char *text)
{
    for (uintptr_t index = 0U; text[index] != '\0'; index++) {
        cad_port_put_char(text[index]);
    }
}

void cad_fatal_number(uintptr_t number)
{
    static const char digits[] = "0123456789abcdef";
    uint32_t shift = 0U;

    while ((number >> shift) > 0xFU) {
        shift += 4U;
    }
    cad_fatal_text("0x");
    for (shift += 4U; shift != 0U; shift -= 4U) {
        cad_port_put_char(digits[(number >> (shift - 4U)) & 0xFU]);
    }
}

void cad_fatal_begin(const char *cause)
{
    (void)cad_irq_disable();
    cad_fatal_text("\n*** FATAL: ");
    cad_fatal_text(cause);
}

void cad_fatal_end(uintptr_t address)
{
    cad_fatal_text(" at ");
    cad_fatal_number(address);
    cad_fatal_text(" in task ");
    cad_fatal_number(cad_task_self());
    cad_fatal_text("\n");
    cad_port_exit(1U);
}

void cad_fatal(const char *cause, uintptr_t address)
{
    cad_fatal_begin(cause);
    cad_fatal_end(address);
}
