#include <rtems/cpuuse.h>

#include "api/rtems/report.h"
#include "kernel/uptime.h"
#include "kernel/usage.h"

static uint64_t reset_at;

void rtems_cpu_usage_reset(void)
{
    reset_at = cad_uptime();
    for (uint32_t index = 0U; index <= cad_tasks.count; index++) {
        const uint32_t busy = cad_lock_nested();
        cad_task *const task = cad_report_task_at(index);

        if (task != NULL) {
            task->time_at_reset = cad_usage_of(task);
        }
        cad_unlock_nested(busy);
    }
}

static void print_seconds(uint64_t microseconds)
{
    (void)printk(" %7llu.%06llu", (unsigned long long)(microseconds / 1000000U),
                 (unsigned long long)(microseconds % 1000000U));
}

void rtems_cpu_usage_report(void)
{
    (void)printk("CPU USAGE BY TASK\nID         NAME        SECONDS PERCENT\n");
    for (uint32_t index = 0U; index <= cad_tasks.count; index++) {
        const uint32_t busy = cad_lock_nested();
        const cad_task *const task = cad_report_task_at(index);
        const uint64_t used = (task == NULL) ? 0U : (cad_usage_of(task) - task->time_at_reset);

        cad_unlock_nested(busy);
        if (task != NULL) {
            const uint32_t share = (uint32_t)(used / (((cad_uptime() - reset_at) / 1000U) + 1U));

            cad_report_task(task->object.id, (task == &cad_idle)
                                                 ? rtems_build_name('I', 'D', 'L', 'E')
                                                 : task->object.name);
            print_seconds(used / 1000U);
            (void)printk(" %5u.%u\n", (unsigned)(share / 10U), (unsigned)(share % 10U));
        }
    }
    (void)printk("SINCE THE RESET");
    print_seconds((cad_uptime() - reset_at) / 1000U);
    (void)printk("\n");
}
