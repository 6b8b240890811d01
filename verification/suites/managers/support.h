/* Has something happen in the middle of a call. */
#ifndef MANAGERS_SUPPORT_H
#define MANAGERS_SUPPORT_H

#include "fixtures/tasks.h"
#include "kernel/lock.h"

static inline void await_go(void)
{
    rtems_event_set received = 0U;

    CHECK_OK(rtems_event_receive(RTEMS_EVENT_0, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &received));
}

/* The task, which is in await_go(), takes over when the kernel's lock is next released. */
static inline void preempt_soon(rtems_id task)
{
    cad_relock();
    CHECK_OK(rtems_event_send(task, RTEMS_EVENT_0));
    cad_lock_clear();
}

#endif
