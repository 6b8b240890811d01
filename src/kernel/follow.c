/* Waiting for a protected task. */
#include "kernel/inheritance.h"
#include "kernel/protection.h"
#include "kernel/wait.h"

static void set_boost(bool is_boosted)
{
    cad_executing()->is_boosted = is_boosted;
    (void)cad_inheritance_apply(cad_executing(), true);
}

void cad_wait_for(cad_task *owner)
{
    cad_wait_queue *const followers = &owner->followers;

    cad_flush_followers = &cad_queue_flush;
    if (followers->is_closed) {
        cad_job_finish(&followers->job);
        return;
    }
    /* A caller that has shut other tasks out must not let any in but the owner. */
    set_boost(!cad_executing()->modes.preemptible || (cad_irq_current() != 0U));
    const cad_irq_level level = cad_irq_disable();

    cad_wait_begin(followers);
    cad_irq_restore(level);
    cad_inheritance_update(followers);
    (void)cad_wait_complete(CAD_FOREVER);
    set_boost(false);
    cad_preemption_point();
}
