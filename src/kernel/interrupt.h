/* The handlers of each interrupt line. */
#ifndef CAD_KERNEL_INTERRUPT_H
#define CAD_KERNEL_INTERRUPT_H

#include "kernel/port.h"
#include "kernel/status.h"

typedef void (*cad_handler_routine)(void *argument);

typedef struct cad_handler {
    cad_handler_routine routine;
    void *argument;
    bool unique;
    struct cad_handler *next;
} cad_handler;

/* Puts a handler that lasts behind the line's others, and enables the line. */
void cad_interrupt_attach(uint32_t line, cad_handler *handler);

/* The same, but the line stays as it is. */
void cad_interrupt_append(uint32_t line, cad_handler *handler);

/* Undoes cad_interrupt_install(), and disables a line that has no handler left. */
cad_status cad_interrupt_remove(uint32_t line, cad_handler_routine routine, const void *argument);

/* Attaches a copy, unless it conflicts with one that is there. */
cad_status cad_interrupt_install(uint32_t line, const cad_handler *handler);

/* Gives a new routine to the first installed handler that has this argument. */
cad_status cad_interrupt_replace(uint32_t line, cad_handler_routine routine, const void *argument);

#endif
