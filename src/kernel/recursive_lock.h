/*
 * A lock for the C library. Its holder is protected, and inherits from those who wait. A zeroed one
 * is free. In a handler, which cannot wait, these do nothing.
 */
#ifndef CAD_KERNEL_RECURSIVE_LOCK_H
#define CAD_KERNEL_RECURSIVE_LOCK_H

#include "kernel/task.h"

typedef struct {
    cad_task *holder;
    uint32_t depth;
} cad_recursive_lock;

/* False if another task holds it and the caller may not wait. */
bool cad_recursive_acquire(cad_recursive_lock *lock, bool may_wait);
void cad_recursive_release(cad_recursive_lock *lock);

#endif
