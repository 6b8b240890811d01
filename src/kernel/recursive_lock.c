#include "kernel/recursive_lock.h"

#include "kernel/lock.h"
#include "kernel/protection.h"

static bool is_taken(const cad_recursive_lock *lock)
{
    return (lock->depth != 0U) && (lock->holder != cad_executing());
}

bool cad_recursive_acquire(cad_recursive_lock *lock, bool may_wait)
{
    if (!cad_try_lock()) {
        return true;
    }
    while (may_wait && is_taken(lock)) {
        cad_wait_for(lock->holder);
    }
    const bool is_free = !is_taken(lock);

    if (is_free) {
        cad_protect();
        lock->holder = cad_executing();
        lock->depth++;
    }
    cad_unlock();
    return is_free;
}

void cad_recursive_release(cad_recursive_lock *lock)
{
    if (cad_try_lock()) {
        /* It may hold other locks still, so its followers must look again now. */
        const cad_irq_level level = cad_irq_disable();

        lock->depth--;
        cad_queue_flush(&cad_executing()->followers, CAD_OK);
        cad_irq_restore(level);
        cad_unprotect();
        cad_unlock();
    }
}
