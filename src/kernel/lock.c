#include "kernel/lock.h"

#include "kernel/dispatch.h"

void cad_dispatch_if_allowed(void)
{
    if (!cad_in_handler() && (cad_irq_current() == 0U)) {
        cad_dispatch(CAD_TO_PREEMPT);
    }
}

void cad_unlock(void)
{
    cad_unlock_inline();
}

void cad_preemption_point(void)
{
    cad_unlock();
    cad_relock();
}
