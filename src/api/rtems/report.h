/* What the reports share. They go through the tasks one at a time, and others run in between. */
#ifndef CAD_API_RTEMS_REPORT_H
#define CAD_API_RTEMS_REPORT_H

#include <rtems/bspIo.h>

#include "kernel/scheduler.h"

/* Begins a line with the task's id and name. */
static inline void cad_report_task(uint32_t id, uint32_t name)
{
    char text[5] = {' ', ' ', ' ', ' ', '\0'};

    for (uint32_t index = 0U; index < 4U; index++) {
        const uint8_t byte = (uint8_t)(name >> (24U - (8U * index)));

        if ((byte > 0x20U) && (byte < 0x7FU)) {
            text[index] = (char)byte;
        }
    }
    (void)printk("0x%08x %s", (unsigned)id, text);
}

/* The idle task stands after the table. NULL for a place that is not in use. The lock is held. */
static inline cad_task *cad_report_task_at(uint32_t index)
{
    return (index == cad_tasks.count) ? &cad_idle
                                      : cad_table_find(&cad_tasks, cad_tasks.first_id + index);
}

#endif
