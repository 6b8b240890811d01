/* The kernel's own memory: object tables, stacks, books, and malloc's. The lock must be held. */
#ifndef CAD_KERNEL_WORKSPACE_H
#define CAD_KERNEL_WORKSPACE_H

#include <cadastre/heap.h>

#define CAD_WORKSPACE_PAGE 64U

extern cadastre_heap cad_workspace;

/* Told of each block that has been got or returned, if it is set. */
extern void (*cad_workspace_observer)(const void *block);

/* Weak: an image with malloc has one of its own. */
bool cad_workspace_format(void *start, uintptr_t size);

/* A limit of 0 takes all that the BSP offers. */
void cad_workspace_start(uintptr_t limit);

/* Aligned to 16 bytes and not cleared; NULL if there is no room. */
void *cad_workspace_get(uintptr_t size);

/* The same, but from the far end, so that a stack that overflows runs into unused memory. */
void *cad_workspace_get_stack(uintptr_t size);

/* Accepts NULL. */
void cad_workspace_return(void *memory);

#endif
