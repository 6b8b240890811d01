#include "kernel/clock.h"

#include <cadastre/configuration.h>

#include "kernel/interrupt.h"
#include "kernel/wait.h"

volatile uint32_t cad_clock_ticks;

static void count_slice(cad_task *task)
{
    if (task->modes.is_sliced && task->modes.preemptible) {
        task->slice_used++;
        if (task->slice_used >= cadastre_config.ticks_per_slice) {
            task->slice_used = 0U;
            cad_scheduler_rotate();
        }
    }
}

/* All that is due takes effect before any task runs, one masked stretch for each. */
void cad_clock_tick(void *unused)
{
    const cad_irq_level level = cad_irq_disable();
    const uint32_t now = cad_clock_ticks + 1U;

    (void)unused;
    cad_clock_ticks = now;
    cad_timeouts_collect(now);
    cad_irq_flash(level);
    while (cad_timeouts_due != NULL) {
        cad_timeout *const timeout = cad_timeouts_take();

        if (timeout->routine == NULL) {
            cad_wait_time_out(timeout->item, level);
            cad_irq_flash(level);
        } else {
            cad_irq_restore(level);
            timeout->routine(timeout->item);
            (void)cad_irq_disable();
        }
    }
    cad_irq_restore(level);
    count_slice(cad_executing());
}

void cad_clock_start(uint32_t microseconds_per_tick)
{
    /* The argument is one that no application has, so none can replace this handler. */
    static cad_handler handler = {.routine = &cad_clock_tick, .argument = &handler, .unique = true};

    cad_interrupt_attach(cad_port_clock_start(microseconds_per_tick), &handler);
}
