/* The last words of a system. They need neither printk nor the lock. See also cad_fatal(). */
#ifndef CAD_KERNEL_FATAL_H
#define CAD_KERNEL_FATAL_H

#include "kernel/port.h"

/* Masks interrupts for good. Each % in the text stands for the next number, in hexadecimal. */
void cad_fatal_print(const char *text, uintptr_t first, uintptr_t second);

/* Begins the report. */
void cad_fatal_begin(const char *cause);

/* Adds the address and the running task, and exits with 1. */
CAD_NO_RETURN void cad_fatal_end(uintptr_t address);

#endif
