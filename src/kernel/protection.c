#include "kernel/protection.h"

#include "kernel/scheduler.h"

void (*cad_flush_followers)(cad_wait_queue *followers, cad_status status);

void cad_protect(void)
{
    cad_task *const self = cad_executing();
    const cad_irq_level level = cad_irq_disable();

    self->protection++;
    /* A handler may have suspended it since it took the lock. */
    cad_scheduler_update(self);
    cad_irq_restore(level);
}

void cad_unprotect(void)
{
    cad_task *const self = cad_executing();
    const cad_irq_level level = cad_irq_disable();

    self->protection--;
    if (self->protection == 0U) {
        if (self->followers.by_priority.count != 0U) {
            cad_flush_followers(&self->followers, CAD_OK);
        }
        cad_scheduler_update(self);
        if (self->ending != NULL) {
            cad_request_dispatch();
        }
    }
    cad_irq_restore(level);
}
