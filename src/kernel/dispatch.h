/* The dispatcher: runs the most urgent job or task. */
#ifndef CAD_KERNEL_DISPATCH_H
#define CAD_KERNEL_DISPATCH_H

#include "kernel/port.h"

typedef enum {
    CAD_TO_PREEMPT = 0, /* the lock is free */
    CAD_TO_WAIT = 1,    /* it is held, and the caller may have ceased to be ready */
    CAD_TO_YIELD = 2    /* the same, and even a caller that is not preemptible gives way */
} cad_dispatch_reason;

/*
 * Returns when the caller runs again, with the lock as it was. Interrupts are on meanwhile, even if
 * the caller has masked them.
 */
void cad_dispatch(cad_dispatch_reason reason);

#endif
