/* Fixed-priority scheduling, first in, first out within a priority. Constant time; lock held. */
#ifndef CAD_KERNEL_SCHEDULER_H
#define CAD_KERNEL_SCHEDULER_H

#include "kernel/task.h"

extern cad_task *cad_executing;

/* Makes the boot code the running task, which nothing preempts until cad_scheduler_run(). */
void cad_scheduler_start(void);

/* Turns interrupts on, lets the tasks run, and idles whenever none is ready. No lock is held. */
CAD_NO_RETURN void cad_scheduler_run(void);

bool cad_scheduler_is_booting(void);

/* Makes the task ready or not, as its started, suspended and waiting flags say. */
void cad_scheduler_update(cad_task *task);

/* A ready task goes behind the others of its new priority. */
void cad_scheduler_set_priority(cad_task *task, uint32_t priority);

/* Switches to the best ready task, unless the running one is ready and not preemptible. */
void cad_scheduler_dispatch(void);

void cad_scheduler_yield(void);

#endif
