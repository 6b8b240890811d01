#include "classic/tables.h"

static rtems_attribute attributes;
static uint32_t count;

static void pass(uintptr_t letter)
{
    if (rtems_barrier_wait(subject, RTEMS_NO_TIMEOUT) == RTEMS_SUCCESSFUL) {
        note(letter);
    }
}

TABLE("rtems/barrier/create");

GIVEN(Release, Manual)
{
    attributes = RTEMS_BARRIER_MANUAL_RELEASE;
}

GIVEN(Release, Automatic)
{
    attributes = RTEMS_BARRIER_AUTOMATIC_RELEASE;
}

GIVEN(Party, Zero)
{
    count = 0U;
}

GIVEN(Party, One)
{
    count = 1U;
}

WHEN()
{
    STATUS(rtems_barrier_create(NAME, attributes, count, &subject));
}

TABLE("rtems/barrier/wait");

static void release_it(uintptr_t unused)
{
    (void)unused;
    CHECK_OK(rtems_barrier_release(subject, &count));
}

static void delete_it(uintptr_t unused)
{
    (void)unused;
    CHECK_OK(rtems_barrier_delete(subject));
}

GIVEN(Barrier, Manual)
{
    test(&barriers);
}

GIVEN(Barrier, Automatic)
{
    tested = &barriers;
    REQUIRE_OK(rtems_barrier_create(NAME, RTEMS_BARRIER_AUTOMATIC_RELEASE, 2U, &subject));
}

GIVEN(Other, None)
{
    let_others_run();
}

GIVEN(Other, Waits)
{
    (void)spawn(URGENT, pass, 'p');
}

GIVEN(Other, Comes)
{
    (void)spawn(LAZY, pass, 'p');
}

GIVEN(Other, Releases)
{
    (void)spawn(LAZY, release_it, 0U);
}

GIVEN(Other, Deletes)
{
    (void)spawn(LAZY, delete_it, 0U);
}

static void wait_there(void)
{
    STATUS(rtems_barrier_wait(id, 3U));
}

WHEN()
{
    call_in_context(wait_there);
}

THEN(Partner, Passed)
{
    let_others_run();
    CHECK_TEXT(take_notes(), "p");
}

THEN(Partner, No)
{
    let_others_run();
    CHECK_TEXT(take_notes(), "");
}

TABLE("rtems/barrier/release");

static bool is_awaited;

SETUP()
{
    test(&barriers);
    count = UNTOUCHED;
}

GIVEN(Waiters, None)
{
    is_awaited = false;
}

GIVEN(Waiters, Three)
{
    is_awaited = true;
    (void)spawn(URGENT, pass, 'b');
    (void)spawn(URGENT, pass, 'c');
    (void)spawn(URGENT - 1U, pass, 'a');
}

static void release(void)
{
    STATUS(rtems_barrier_release(id, POINTER_TO(count)));
}

WHEN()
{
    call_in_context(release);
}

THEN(Result, Passed)
{
    CHECK_EQUAL(count, is_awaited ? 3U : 0U);
    CHECK_TEXT(take_notes(), is_awaited ? "abc" : "");
}

THEN(Result, Nothing)
{
    CHECK_EQUAL(count, UNTOUCHED);
    CHECK_TEXT(take_notes(), "");
}
