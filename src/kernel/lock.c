#include "kernel/lock.h"

#include "kernel/deferred.h"
#include "kernel/scheduler.h"
#include "kernel/wait.h"

cad_lock_state cad_lock;

/* Ends with interrupts masked, so that a storm of them cannot pile frames on a task's stack. */
static void run_posted_work(cad_irq_level level)
{
    while ((cad_lock.busy == 0U) && cad_lock.work_posted) {
        cad_lock.busy = CAD_LOCKED;
        cad_lock.work_posted = false;
        cad_irq_restore(level);

        /* Updates go first: an event that came with the last tick was in time. */
        cad_run_deferred_updates();
        if (cad_lock.poll != NULL) {
            cad_lock.poll();
        }
        cad_wait_expire_timeouts();
        cad_scheduler_dispatch();

        (void)cad_irq_disable();
        cad_lock.busy = 0U;
    }
}

void cad_settle(void)
{
    const cad_irq_level level = cad_irq_disable();

    run_posted_work(level);
    cad_irq_restore(level);
}

void cad_interrupt_enter(void)
{
    cad_lock.busy += CAD_ONE_HANDLER;
}

void cad_interrupt_leave(cad_irq_level interrupted_level)
{
    cad_lock.busy -= CAD_ONE_HANDLER;
    run_posted_work(interrupted_level);
}
