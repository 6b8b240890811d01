#include "classic/tables.h"

static rtems_rate_monotonic_period_status before;
static rtems_rate_monotonic_period_status stored;

static rtems_rate_monotonic_period_status describe(void)
{
    rtems_rate_monotonic_period_status status;

    CHECK_OK(rtems_rate_monotonic_get_status(subject, &status));
    return status;
}

static void expect(rtems_rate_monotonic_period_status status,
                   rtems_rate_monotonic_period_states state, uint32_t postponed)
{
    CHECK_EQUAL(status.owner, rtems_task_self());
    CHECK_EQUAL(status.state, state);
    CHECK_EQUAL(status.postponed_jobs_count, postponed);
}

SETUP()
{
    test(&periods);
    stored.owner = UNTOUCHED;
    sleep_ticks(1U);
}

GIVEN(Period, Inactive)
{
    CHECK_EQUAL(describe().state, RATE_MONOTONIC_INACTIVE);
}

GIVEN(Period, Active)
{
    CHECK_OK(rtems_rate_monotonic_period(subject, 2U));
}

GIVEN(Period, Expired)
{
    CHECK_OK(rtems_rate_monotonic_period(subject, 2U));
    sleep_ticks(4U);
}

TABLE("rtems/period/call");

static rtems_interval length;
static bool cancels;
static rtems_interval waited;

GIVEN(Call, Next)
{
    cancels = false;
    length = 2U;
}

GIVEN(Call, Ask)
{
    cancels = false;
    length = RTEMS_PERIOD_STATUS;
}

GIVEN(Call, Cancel)
{
    cancels = true;
}

static void call(void)
{
    const rtems_interval start = rtems_clock_get_ticks_since_boot();

    before = describe();
    STATUS(cancels ? rtems_rate_monotonic_cancel(id) : rtems_rate_monotonic_period(id, length));
    waited = rtems_clock_get_ticks_since_boot() - start;
}

WHEN()
{
    call_in_context(call);
}

THEN(State, Same)
{
    expect(describe(), before.state, before.postponed_jobs_count);
}

THEN(State, Active)
{
    expect(describe(), RATE_MONOTONIC_ACTIVE, before.postponed_jobs_count / 2U);
}

THEN(State, Inactive)
{
    expect(describe(), RATE_MONOTONIC_INACTIVE, 0U);
}

THEN(Waited, Yes)
{
    CHECK_EQUAL(waited, 2U);
}

THEN(Waited, No)
{
    CHECK_EQUAL(waited, 0U);
}

TABLE("rtems/period/status");

static void ask(void)
{
    STATUS(rtems_rate_monotonic_get_status(id, POINTER_TO(stored)));
}

WHEN()
{
    call_in_context(ask);
}

THEN(Stored, Inactive)
{
    expect(stored, RATE_MONOTONIC_INACTIVE, 0U);
    CHECK_EQUAL(stored.since_last_period.tv_nsec + stored.executed_since_last_period.tv_nsec, 0);
}

THEN(Stored, Active)
{
    expect(stored, RATE_MONOTONIC_ACTIVE, 0U);
    CHECK_AT_MOST(stored.since_last_period.tv_nsec, TICK_NANOSECONDS);
}

THEN(Stored, Expired)
{
    expect(stored, RATE_MONOTONIC_EXPIRED, 2U);
    CHECK_AT_LEAST(stored.since_last_period.tv_nsec, 3 * TICK_NANOSECONDS);
    CHECK_AT_MOST(stored.since_last_period.tv_nsec, 5 * TICK_NANOSECONDS);
    CHECK_AT_MOST(stored.executed_since_last_period.tv_nsec, TICK_NANOSECONDS);
}

THEN(Stored, Nothing)
{
    CHECK_EQUAL(stored.owner, UNTOUCHED);
}

CASE("rtems/period/no-drift")
{
    test(&periods);
    sleep_ticks(1U);
    const rtems_interval start = rtems_clock_get_ticks_since_boot();

    CHECK_OK(rtems_rate_monotonic_period(subject, 4U));
    for (rtems_interval job = 0U; job < 4U; job++) {
        sleep_ticks(job);
        CHECK_OK(rtems_rate_monotonic_period(subject, 4U));
        CHECK_EQUAL(rtems_clock_get_ticks_since_boot() - start, 4U * (job + 1U));
    }
    clean_up();
}

static void wait_for_long(uintptr_t unused)
{
    (void)unused;
    test(&periods);
    CHECK_OK(rtems_rate_monotonic_period(subject, 1000U));
    CHECK_STATUS(rtems_rate_monotonic_period(subject, 1000U), RTEMS_OBJECT_WAS_DELETED);
    note('d');
}

CASE("rtems/period/deletion")
{
    const rtems_id owner = spawn(URGENT, wait_for_long, 0U);

    CHECK_OK(rtems_task_delete(owner));
    CHECK_EQUAL(describe().owner, owner);
    CHECK_EQUAL(describe().executed_since_last_period.tv_nsec, 0);
    clean_up();
    for (unsigned successors = 0U; successors <= MOST; successors += MOST) {
        (void)spawn(LAZY, wait_for_long, 0U);
        let_others_run();
        CHECK_OK(rtems_rate_monotonic_delete(subject));
        for (unsigned count = 0U; count < successors; count++) {
            (void)create_one(&periods);
        }
        let_others_run();
        CHECK_TEXT(take_notes(), "d");
    }
    clean_up();
}
