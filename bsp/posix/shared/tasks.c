#include "shared/tasks.h"

#include <stddef.h>

#include "kernel/lock.h"
#include "kernel/scheduler.h"

/* Weak references link nothing in, so a program with its own main() gets no kernel. */
#pragma weak cad_the_processor
#pragma weak cad_dispatch_if_allowed
#pragma weak cad_posix_deliver
#pragma weak cad_posix_level
#pragma weak cad_posix_pending

_Thread_local bool cad_posix_runs_kernel;

bool cad_tasks_lock(void)
{
    return !cad_posix_runs_kernel || cad_try_lock();
}

void cad_tasks_unlock(void)
{
    if (cad_posix_runs_kernel) {
        cad_unlock_inline();
    }
}

uintptr_t cad_tasks_mask(void)
{
    return cad_posix_runs_kernel ? cad_irq_disable() : 0U;
}

void cad_tasks_unmask(uintptr_t level)
{
    if (cad_posix_runs_kernel) {
        cad_irq_restore((cad_irq_level)level);
    }
}

uintptr_t *cad_tasks_words(void)
{
    return cad_posix_runs_kernel ? cad_executing()->group_heap : NULL;
}
