/* The tasks and the clock that an attack can call upon. */
#ifndef BOUNDS_BACKGROUND_H
#define BOUNDS_BACKGROUND_H

#include "stopwatch.h"

#define INIT_PRIORITY 250U

/* Stops the clock, and starts the helper. */
void background_start(void);

/* A task below Init calls this once, when Init next waits. */
void when_init_waits(void (*help)(void));

void tick(void);
void tick_after(uint32_t instructions);

/* Tasks use the FPU, which makes a switch longest. */
rtems_id start_task(rtems_task_priority priority, rtems_task_entry entry,
                    rtems_task_argument argument);

/* From here on the clock runs fast, and a task of the highest priority wakes at each tick. */
void sampler_start(void);

/* The most that it has been later than in an idle system, since the last call. */
uint32_t sampler_take(void);

#endif
