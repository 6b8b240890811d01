/*
 * The kernel lock. It holds off task switches, never interrupts.
 *
 * Handlers do not touch what it guards. They post work, which runs as soon as the lock is free.
 * So the time for which interrupts are masked depends on no list and no heap.
 */
#ifndef CAD_KERNEL_LOCK_H
#define CAD_KERNEL_LOCK_H

#include "kernel/port.h"

#define CAD_LOCKED 1U
#define CAD_ONE_HANDLER 2U

typedef struct {
    volatile uint32_t busy; /* CAD_LOCKED, plus CAD_ONE_HANDLER for each running handler */
    volatile bool work_posted;
    void (*poll)(void); /* more work, on a node of several */
} cad_lock_state;

extern cad_lock_state cad_lock;

/* Runs posted work and switches to the best task, unless the kernel is busy. */
void cad_settle(void);

/* False in a handler: a task always finds the lock free, since its holder is never preempted. */
static inline bool cad_try_lock(void)
{
    if (cad_lock.busy != 0U) {
        return false;
    }
    cad_lock.busy = CAD_LOCKED;
    cad_barrier();
    return true;
}

static inline void cad_unlock(void)
{
    cad_barrier();
    /* In this order, an interrupt either runs its own work or is seen to have posted some. */
    cad_lock.busy = 0U;
    if (cad_lock.work_posted) {
        cad_settle();
    }
}

/* For readers that a handler may call too: no task runs while a handler does. */
static inline void cad_unlock_if(bool locked)
{
    if (locked) {
        cad_unlock();
    }
}

static inline void cad_post_work(void)
{
    cad_lock.work_posted = true;
}

#endif
