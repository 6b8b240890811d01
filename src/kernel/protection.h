/*
 * Calls that are too long for the lock. The caller protects itself, marks the object as its own,
 * and drops the lock, so that any more urgent task can preempt it.
 *
 * A protected task can be neither suspended nor ended: both take effect when the protection ends.
 * A task that needs the object, or wants to delete its owner, follows the owner: it waits for the
 * end of the protection, lends its priority meanwhile, and then looks again.
 *
 * The lock is held for each of these.
 */
#ifndef CAD_KERNEL_PROTECTION_H
#define CAD_KERNEL_PROTECTION_H

#include "kernel/task.h"

/* Set by the first follower, so that an image in which nothing is ever owned has no code for it. */
extern void (*cad_flush_followers)(cad_wait_queue *followers, cad_status status);

/* They nest. */
void cad_protect(void);
void cad_unprotect(void);

/* The object may have changed or gone afterwards, or have another owner. */
void cad_wait_for(cad_task *owner);

/* Nobody will see the result of this call, so what it has built need not be kept. */
static inline bool cad_caller_is_ending(void)
{
    return cad_executing()->ending != NULL;
}

#endif
