/* The kernel's own memory: object tables, stacks and partition books. The lock must be held. */
#ifndef CAD_KERNEL_WORKSPACE_H
#define CAD_KERNEL_WORKSPACE_H

#include <stdint.h>

#define CAD_WORKSPACE_PAGE 64U

/* A limit of 0 takes all that the BSP offers. */
void cad_workspace_start(uintptr_t limit);

/* Aligned to CAD_WORKSPACE_PAGE and not cleared; NULL if there is no room. */
void *cad_workspace_get(uintptr_t size);

/* The same, but from the far end, so that a stack that overflows runs into unused memory. */
void *cad_workspace_get_stack(uintptr_t size);

/* Accepts NULL. */
void cad_workspace_return(void *memory);

#endif
