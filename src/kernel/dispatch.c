#include "kernel/dispatch.h"

#include "kernel/job.h"
#include "kernel/lock.h"
#include "kernel/scheduler.h"

static bool must_end(const cad_task *task)
{
    return (task->ending != NULL) && (task->protection == 0U);
}

/*
 * The choice and the switch are one masked stretch, so that no interrupt can make the choice wrong.
 * So are the last test and the unlocking, so that a storm of interrupts cannot pile frames on a
 * task's stack.
 */
void cad_dispatch(cad_dispatch_reason reason)
{
    const cad_irq_level level = cad_irq_disable();
    cad_task *const self = cad_executing();
    bool may_stay = reason != CAD_TO_YIELD;

    cad_relock();
    do {
        const bool stays = !self->modes.preemptible && self->ready && may_stay;
        cad_task *const heir = stays ? self : cad_scheduler_best();

        if (must_end(self)) {
            cad_irq_restore(0U);
            self->ending(self);
        } else if ((cad_jobs.count != 0U) && (cad_priority_highest(&cad_jobs) <= heir->priority)) {
            const cad_job *const job = cad_priority_first(&cad_jobs)->item;
            const cad_job_step step = job->step;

            cad_request_dispatch();
            cad_irq_restore(0U);
            step(job->subject);
        } else {
            cad_processor()->dispatch_needed = false;
            if (heir == self) {
                break;
            }
            /* A fault may show only now, and the report must name this task. */
            cad_port_context_leave(&self->context);
            cad_processor()->executing = heir;
            cad_port_context_switch(&self->context, &heir->context);
            cad_irq_restore(0U);
            cad_scheduler_arrive();
            may_stay = true;
        }
        (void)cad_irq_disable();
    } while (cad_processor()->dispatch_needed || must_end(self));
    if (reason == CAD_TO_PREEMPT) {
        cad_lock_clear();
    }
    cad_irq_restore(level);
}
