/* What the files of this BSP offer each other. */
#ifndef CAD_POSIX_HOST_H
#define CAD_POSIX_HOST_H

#include <signal.h>
#include <time.h>

#include "kernel/port.h"

/* Debuggers pass both on without stopping. */
#define CAD_POSIX_SIGNAL SIGVTALRM
#define CAD_POSIX_NODE_SIGNAL SIGALRM

/* After this, objects can be created. */
void cad_posix_prepare(void);

/* Boots the kernel on the calling thread. A program with its own main() may call it. */
CAD_NO_RETURN void cad_posix_run(void);

/* Whether the address is in the guard below the running task's stack. */
bool cad_posix_is_stack_guard(const void *address);

/* Makes a line pending. If it is counted, it is served once for each time. Any thread may call. */
void cad_posix_post(uint32_t line, bool is_counted);
bool cad_posix_has_work(cad_irq_level level);

void cad_posix_signals_start(void);
void cad_posix_signals(sigset_t *set);
void cad_posix_signal_kernel(void);

/* A timer, not yet set, that raises the line. */
timer_t cad_posix_timer(clockid_t clock, int signal, uint32_t line);

bool cad_posix_is_in_program(uintptr_t address);
void cad_posix_diversion_start(void);

/* For the handler of a signal. False if this call's return cannot be caught. */
bool cad_posix_divert_return(void);

/* Undoes that. Masked. */
void cad_posix_restore_return(void);

#endif
