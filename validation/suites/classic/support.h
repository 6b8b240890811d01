/* What the cases of this suite share. */
#ifndef CLASSIC_SUPPORT_H
#define CLASSIC_SUPPORT_H

#include "fixtures/tasks.h"

#define MOST 4U
#define MOST_TASKS 12U
#define SLICE 2U
#define TICK_NANOSECONDS 10000000
#define MUTEX (RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY)

typedef struct {
    uint32_t object_class;
    rtems_status_code (*create)(rtems_name name, rtems_id *id);
    rtems_status_code (*ident)(rtems_name name, uint32_t node, rtems_id *id);
    rtems_status_code (*remove)(rtems_id id);
} manager;

extern const manager semaphores;
extern const manager queues;
extern const manager timers;
extern const manager periods;
extern const manager barriers;

rtems_id create_one(const manager *objects);
rtems_id create_semaphore(rtems_attribute attributes, uint32_t count, rtems_task_priority ceiling);
uintptr_t free_workspace(void);

/* Nearly a whole tick then passes before the next. */
void sleep_ticks(rtems_interval ticks);

/* Deletes every object and every spawned task. */
void clean_up(void);

#endif
