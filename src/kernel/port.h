/* What a board support package provides to the kernel, and what it calls in return. */
#ifndef CAD_KERNEL_PORT_H
#define CAD_KERNEL_PORT_H

#include <stdbool.h>
#include <stdint.h>

/*
 * Defines the types cad_irq_level and cad_context, CAD_CALLER_ADDRESS(), and, inline:
 *   cad_irq_level cad_irq_disable(void)     masks every interrupt and gives the earlier level
 *   void cad_irq_restore(cad_irq_level)     level 0 masks none
 *   void cad_barrier(void)                  the compiler moves no access across it
 */
#include "port_inline.h"

#define CAD_NO_RETURN __attribute__((__noreturn__))

/* Interrupt lines are 1 to CAD_LAST_LINE; a higher one interrupts the handler of a lower one. */
#define CAD_LAST_LINE 14U

/* The memory that the image leaves free. */
void *cad_port_workspace(uintptr_t *size);

/* What a stack needs beyond the task's own use, for interrupts and the work that they post. */
uintptr_t cad_port_stack_reserve(void);

/* Describes the running boot code, which becomes the idle task. */
void cad_port_context_adopt(cad_context *context);

/* The first switch to the context calls cad_task_run() with interrupts on. False on failure. */
bool cad_port_context_create(cad_context *context, void *stack, uintptr_t size, bool uses_fpu);

/* The running context may be destroyed; it is then left by one last switch. */
void cad_port_context_destroy(cad_context *context);

/* Keeps each context's interrupt level. The kernel is locked. */
void cad_port_context_switch(cad_context *from, cad_context *to);

/* Calls cad_fatal() if the running stack has overflowed. */
void cad_port_check_stack(void);

/* Sleeps until an interrupt has been served. */
void cad_port_idle(void);

void cad_port_line_enable(uint32_t line);
void cad_port_line_raise(uint32_t line);

/* Starts a periodic interrupt and gives its line, which is not yet enabled. */
uint32_t cad_port_clock_start(uint32_t microseconds_per_tick);

void cad_port_put_char(char character);

CAD_NO_RETURN void cad_port_exit(uint32_t code);

/* The BSP calls this once, with interrupts masked. */
CAD_NO_RETURN void cad_boot(void);

CAD_NO_RETURN void cad_task_run(void);

/*
 * For each interrupt the BSP calls these three in order: the first and the last with interrupts
 * masked, and the last on the stack of what was interrupted, because it may switch tasks.
 */
void cad_interrupt_enter(void);
void cad_interrupt_serve(uint32_t line);
void cad_interrupt_leave(cad_irq_level interrupted_level);

/* Prints the cause, the address and the running task, and ends the system. */
CAD_NO_RETURN void cad_fatal(const char *cause, uintptr_t address);

#endif
