#include <rtems/stackchk.h>

#include "api/rtems/report.h"

void rtems_stack_checker_report_usage(void)
{
    (void)printk("STACK USAGE BY TASK\nID         NAME  AVAILABLE       USED\n");
    for (uint32_t index = 0U; (index < cad_tasks.count) && !cad_in_handler(); index++) {
        uintptr_t size = 0U;

        cad_relock();
        const cad_task *const task = cad_report_task_at(index);
        const uintptr_t used = (task == NULL) ? 0U : cad_port_stack_usage(&task->context, &size);

        cad_unlock();
        if (task != NULL) {
            cad_report_task(task->object.id, task->object.name);
            (void)printk(" %10lu %10lu\n", (unsigned long)size, (unsigned long)used);
        }
    }
}
