#include "kernel/fatal.h"

#include "kernel/task.h"

static void print_number(uintptr_t number)
{
    static const char digits[] = "0123456789abcdef";
    uint32_t shift = 0U;

    while ((number >> shift) > 0xFU) {
        shift += 4U;
    }
    for (shift += 4U; shift != 0U; shift -= 4U) {
        cad_port_put_char(digits[(number >> (shift - 4U)) & 0xFU]);
    }
}

void cad_fatal_print(const char *text, uintptr_t first, uintptr_t second)
{
    uintptr_t number = first;

    (void)cad_irq_disable();
    for (uintptr_t index = 0U; text[index] != '\0'; index++) {
        if (text[index] == '%') {
            print_number(number);
            number = second;
        } else {
            cad_port_put_char(text[index]);
        }
    }
}

void cad_fatal_begin(const char *cause)
{
    cad_fatal_print("\n*** FATAL: ", 0U, 0U);
    cad_fatal_print(cause, 0U, 0U);
}

void cad_fatal_end(uintptr_t address)
{
    cad_fatal_print(" at 0x% in task 0x%\n", address, cad_the_processor.executing->object.id);
    cad_port_exit(1U);
}

void cad_fatal(const char *cause, uintptr_t address)
{
    cad_fatal_begin(cause);
    cad_fatal_end(address);
}
