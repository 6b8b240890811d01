#include "kernel/usage.h"

#include "kernel/boot_step.h"
#include "kernel/scheduler.h"
#include "kernel/uptime.h"

/* The task whose time is running, and since when. */
static cad_task *charged = &cad_idle;
static uint64_t charged_since;

static void charge(void)
{
    const cad_irq_level level = cad_irq_disable();
    const uint64_t now = cad_uptime();

    charged->processor_time += now - charged_since;
    charged = cad_executing();
    charged_since = now;
    cad_irq_restore(level);
}

static void start_usage(void)
{
    cad_scheduler_observer = &charge;
}

CAD_BOOT_STEP static const cad_boot_step usage_step = &start_usage;

uint64_t cad_usage_of(const cad_task *task)
{
    const cad_irq_level level = cad_irq_disable();
    const uint64_t time =
        task->processor_time + ((task == charged) ? (cad_uptime() - charged_since) : 0U);

    cad_irq_restore(level);
    return time;
}
