/*
 * The kernel lock. It holds off task switches, never interrupts.
 *
 * It guards what handlers do not use: heaps, and the opening and closing of objects. The ready
 * queue, the wait queues and the timeouts are changed with interrupts masked instead, in steps of
 * bounded length. Work that grows with the size of anything drops the lock; see protection.h.
 */
#ifndef CAD_KERNEL_LOCK_H
#define CAD_KERNEL_LOCK_H

#include "kernel/port.h"

/* Lets the most urgent task run, unless the kernel is busy or the caller has masked interrupts. */
void cad_dispatch_if_allowed(void);

/* Unlocks and locks again. Whatever the lock guards may have changed afterwards. */
void cad_preemption_point(void);

/* For a task that has given the lock up in the middle of a call. */
CAD_ALWAYS_INLINE void cad_relock(void)
{
    cad_processor()->busy = CAD_LOCKED;
    cad_barrier();
}

/* A task always finds the lock free, since its holder is never preempted. */
static inline bool cad_in_handler(void)
{
    return cad_processor()->busy != 0U;
}

/* False in a handler. */
CAD_ALWAYS_INLINE bool cad_try_lock(void)
{
    if (cad_in_handler()) {
        return false;
    }
    cad_relock();
    return true;
}

/* Ends a call that may have made a task ready. */
CAD_ALWAYS_INLINE void cad_dispatch_if_needed(void)
{
    if (cad_processor()->dispatch_needed) {
        cad_dispatch_if_allowed();
    }
}

CAD_ALWAYS_INLINE void cad_lock_clear(void)
{
    cad_barrier();
    cad_processor()->busy = 0U;
}

CAD_ALWAYS_INLINE void cad_unlock_inline(void)
{
    /* In this order, an interrupt either dispatches itself or is seen to have asked for it. */
    cad_lock_clear();
    cad_dispatch_if_needed();
}

/* The same, smaller and slower. */
void cad_unlock(void);

/* For calls that a handler may make too. Gives what cad_unlock_nested() needs. */
CAD_ALWAYS_INLINE uint32_t cad_lock_nested(void)
{
    const uint32_t busy = cad_processor()->busy;

    cad_processor()->busy = busy | CAD_LOCKED;
    cad_barrier();
    return busy;
}

CAD_ALWAYS_INLINE void cad_unlock_nested(uint32_t busy)
{
    cad_barrier();
    cad_processor()->busy = busy;
    cad_dispatch_if_needed();
}

static inline void cad_request_dispatch(void)
{
    cad_processor()->dispatch_needed = true;
}

#endif
