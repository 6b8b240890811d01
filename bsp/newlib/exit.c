/* Ending the program. */
#include <assert.h>
#include <rtems.h>
#include <rtems/bspIo.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "kernel/fatal.h"

void _exit(int status)
{
    rtems_shutdown_executive((uint32_t)status);
}

void abort(void)
{
    cad_fatal("abort() was called", CAD_CALLER_ADDRESS());
}

void __assert_func(const char *file, int line, const char *function, const char *condition)
{
    (void)function;
    cad_fatal_begin("assertion failed");
    (void)printk(" (%s, %s:%d)", condition, file, line);
    cad_fatal_end(CAD_CALLER_ADDRESS());
}

int getpid(void)
{
    return 1;
}

/* What raise() does for a signal that has no handler. */
int kill(int process, int signal)
{
    (void)process;
    cad_fatal_begin("a signal was raised");
    cad_fatal_print(" (0x%)", (uintptr_t)signal, 0U);
    cad_fatal_end(CAD_CALLER_ADDRESS());
}
