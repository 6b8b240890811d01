/* The C library's allocator, on the workspace. It never waits, and refuses a handler. */
#ifndef CAD_MALLOC_H
#define CAD_MALLOC_H

#include "kernel/lock.h"
#include "kernel/status.h"
#include "kernel/workspace.h"

/* Sets the workspace up for many small blocks. */
bool cad_malloc_format(void *start, uintptr_t size);

/* NULL on failure. Size 0 gives a block too. */
void *cad_malloc_get(uintptr_t size);
void *cad_malloc_get_aligned(uintptr_t size, uintptr_t alignment);

cad_status cad_malloc_return(const void *block);

/* Moves the block if it cannot grow in place. It is as it was unless the result is CAD_OK. */
cad_status cad_malloc_resize(void **block, uintptr_t size);

cad_status cad_malloc_size(const void *block, uintptr_t *size);
cad_status cad_malloc_information(cadastre_heap_information *information);
cad_status cad_malloc_next_block(uintptr_t after, cadastre_block *block);
cad_status cad_malloc_check(cadastre_fault *fault);
cad_status cad_malloc_check_slice(bool *complete, cadastre_fault *fault);

/* The lock is held. */
void cad_malloc_note_resize(const void *block, uintptr_t before, uintptr_t after);

#endif
