/*
 * Tasks that wait for a segment of the fixture's region. Each is named by a capital letter, which
 * it writes into the segment that it gets, and so into the region's picture.
 */
#ifndef REGION_WAITERS_H
#define REGION_WAITERS_H

#include "fixture.h"

#define URGENT (OWN_PRIORITY - 50U)
#define IDLE (OWN_PRIORITY + 50U)

typedef struct {
    char name;
    unsigned pages;
    rtems_task_priority priority; /* 0 means URGENT */
    rtems_interval timeout;
    bool by_rteid;
    uint32_t other_options;
} request;

/* The task has made its request when this returns, whatever its priority. */
#define WAIT(...) start_waiter((request){.name = __VA_ARGS__})
rtems_id start_waiter(request wanted);

/* The tasks whose call has returned, in that order: in lower case after a timeout. */
const char *finished(void);

void set_priority(rtems_id task, rtems_task_priority priority);

/* Lets every task run that can, without waiting for a tick. */
void let_all_run(void);

/* Waits for a tick, so that a whole one passes before the next. */
void await_tick(void);

/* Deletes the tasks and the region. */
void clear_waiters(void);

#endif
