#include "waiters.h"

#define MOST_WAITERS 6U

static request requests[MOST_WAITERS];
static rtems_id tasks[MOST_WAITERS];
static unsigned task_count;
static char names[MOST_WAITERS + 1U];
static unsigned finished_count;

static rtems_task wait_for_segment(rtems_task_argument index)
{
    const request *const own = &requests[index];
    const uint size = own->pages * PAGE;
    void *taken = &taken;
    const uint status =
        own->by_rteid
            ? rn_getseg(region, size, own->other_options, own->timeout, &taken)
            : rtems_region_get_segment(region, size, own->other_options, own->timeout, &taken);

    if (status == 0U) {
        *(char *)taken = own->name;
        names[finished_count++] = own->name;
    } else {
        CHECK_EQUAL(status, own->by_rteid ? ERR_TIMEOUT : RTEMS_TIMEOUT);
        CHECK_POINTER(taken, NULL);
        names[finished_count++] = (char)(own->name - 'A' + 'a');
    }
    (void)rtems_task_suspend(RTEMS_SELF);
    FAIL("a waiter that had finished ran again");
}

rtems_id start_waiter(request wanted)
{
    const unsigned index = task_count++;

    REQUIRE(index < MOST_WAITERS);
    requests[index] = wanted;
    tasks[index] =
        start_task((wanted.priority == 0U) ? URGENT : wanted.priority, wait_for_segment, index);
    let_all_run();
    return tasks[index];
}

const char *finished(void)
{
    names[finished_count] = '\0';
    return names;
}

void set_priority(rtems_id task, rtems_task_priority priority)
{
    rtems_task_priority old;

    REQUIRE_OK(rtems_task_set_priority(task, priority, &old));
}

void let_all_run(void)
{
    set_priority(RTEMS_SELF, RTEMS_MAXIMUM_PRIORITY);
    set_priority(RTEMS_SELF, OWN_PRIORITY);
}

void await_tick(void)
{
    REQUIRE_OK(rtems_task_wake_after(1U));
}

void clear_waiters(void)
{
    while (task_count != 0U) {
        (void)rtems_task_delete(tasks[--task_count]);
    }
    finished_count = 0U;
    clear();
}
