/* How much processor time each task has had. Handlers count for the task that they interrupt. */
#ifndef CAD_KERNEL_USAGE_H
#define CAD_KERNEL_USAGE_H

#include "kernel/task.h"

/* In nanoseconds, since its creation. Any context; the lock is held or a handler calls. */
uint64_t cad_usage_of(const cad_task *task);

#endif
