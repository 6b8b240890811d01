/* Interrupts at every instruction of the region directives, and of what befalls a waiter. */
#include <rteid/memory.h>

#include "interrupts/busy_region.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static void open_with_urgent_waiters(void)
{
    busy_open(CALLER_PRIORITY - 10U);
}

/* These waiters are given their segments some time before they run and collect them. */
static void open_with_patient_waiters(void)
{
    busy_open(CALLER_PRIORITY + 10U);
}

static void get_from_hole(void)
{
    busy_get(&busy.by_caller, 8U, RTEMS_NO_WAIT, 0U);
}

static void get_and_wait(void)
{
    busy_get(&busy.by_caller, 30U, RTEMS_WAIT, 1U);
}

static void return_block(void)
{
    busy_return(&busy.block);
}

static void return_block_by_rteid(void)
{
    EXPECT(rn_retseg(busy.region, busy.block) == 0U);
    busy.block = NULL;
}

static void resize_block(uint32_t pages)
{
    uintptr_t size = 0U;
    const rtems_status_code status =
        rtems_region_resize_segment(busy.region, busy.block, pages * PAGE, &size);

    /* A waiter or the rival may have taken the hole that the block would grow into. */
    EXPECT((status == RTEMS_SUCCESSFUL) || ((pages > 60U) && (status == RTEMS_UNSATISFIED)));
    EXPECT(size == (60U * PAGE));
}

static void shrink_block(void)
{
    resize_block(5U);
}

static void grow_block(void)
{
    resize_block(68U);
}

static void extend(void)
{
    busy_extend(64U);
}

static void get_and_return_spare(void)
{
    busy_get(&busy.by_rival, 9U, RTEMS_NO_WAIT, 0U);
    busy_return(&busy.spare);
}

static void delete_first(void)
{
    busy_delete_waiter(&busy.first);
}

static void suspend_first(void)
{
    MUST(rtems_task_suspend(busy.first.task));
}

static void demote_first(void)
{
    rtems_task_priority old = 0U;

    MUST(rtems_task_set_priority(busy.first.task, CALLER_PRIORITY + 50U, &old));
}

/* The depths take turns, so that all of them occur for every kind of disturbance. */
static void sweep_each(const race *races, uint32_t count, step interrupt, step rival)
{
    static uint32_t turn;

    for (uint32_t index = 0U; index < count; index++) {
        race subject = races[index];

        subject.interrupt = interrupt;
        subject.rival = rival;
        subject.verify = busy_close;
        sweep(&subject, 1U + (turn % WINDOW_DEPTHS));
        sweep(&subject, 1U + ((turn + 3U) % WINDOW_DEPTHS));
        turn++;
    }
}

#define RACE(open, operation)                                                                      \
    {                                                                                              \
        .name = #operation, .prepare = (open), .act = (operation)                                  \
    }

static const race directives[] = {
    RACE(open_with_urgent_waiters, get_from_hole),
    RACE(open_with_urgent_waiters, get_and_wait),
    RACE(open_with_urgent_waiters, return_block),
    RACE(open_with_patient_waiters, return_block_by_rteid),
    RACE(open_with_patient_waiters, shrink_block),
    RACE(open_with_urgent_waiters, grow_block),
};

CASE("races/timeout")
{
    for (uint32_t index = 0U; index < COUNT(directives); index++) {
        const step act = directives[index].act;

        busy_outcomes = (wait_outcomes){0U, 0U};
        sweep_each(&directives[index], 1U, tick, NULL);
        CHECK(busy_outcomes.timed_out > 0U);
        if ((act != get_from_hole) && (act != get_and_wait) && (act != grow_block)) {
            CHECK(busy_outcomes.served > 0U);
        }
    }
    report_sweeps();
}

CASE("races/rival")
{
    static const race others[] = {
        RACE(open_with_urgent_waiters, tick),
        RACE(open_with_patient_waiters, extend),
    };

    sweep_each(directives, COUNT(directives), NULL, get_and_return_spare);
    sweep_each(others, COUNT(others), NULL, get_and_return_spare);
    report_sweeps();
}

CASE("races/waiter")
{
    static const race serving[] = {
        RACE(open_with_urgent_waiters, return_block),
        RACE(open_with_patient_waiters, shrink_block),
    };
    static const race meddling[] = {
        RACE(open_with_patient_waiters, delete_first),
        RACE(open_with_urgent_waiters, suspend_first),
        RACE(open_with_urgent_waiters, demote_first),
    };

    sweep_each(serving, COUNT(serving), NULL, delete_first);
    sweep_each(serving, COUNT(serving), suspend_first, NULL);
    sweep_each(serving, COUNT(serving), demote_first, NULL);
    sweep_each(meddling, COUNT(meddling), tick, NULL);
    sweep_each(meddling, COUNT(meddling), NULL, get_and_return_spare);
    report_sweeps();
}
