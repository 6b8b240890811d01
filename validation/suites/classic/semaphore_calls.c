#include "classic/tables.h"

#define HIGH_CEILING 40U
#define LOW_CEILING 120U

static rtems_attribute attributes;
static uint32_t count;
static rtems_task_priority ceiling;
static rtems_id holder;
static volatile rtems_status_code result;
static bool was_free;

static void make(rtems_attribute kind, uint32_t units, rtems_task_priority its_ceiling)
{
    tested = &semaphores;
    subject = create_semaphore(kind, units, its_ceiling);
}

static void take(void)
{
    CHECK_OK(rtems_semaphore_obtain(subject, RTEMS_NO_WAIT, 0U));
}

static void take_and_wait(uintptr_t next)
{
    take();
    (void)rtems_semaphore_obtain((rtems_id)next, RTEMS_WAIT, RTEMS_NO_TIMEOUT);
}

static void have_taken(rtems_id next)
{
    holder = spawn(LAZY, take_and_wait, next);
    let_others_run();
}

static void try_once(uintptr_t unused)
{
    (void)unused;
    result = rtems_semaphore_obtain(subject, RTEMS_NO_WAIT, 0U);
    if (result == RTEMS_SUCCESSFUL) {
        CHECK_OK(rtems_semaphore_release(subject));
    }
}

static bool is_free(void)
{
    (void)spawn(LAZY, try_once, 0U);
    let_others_run();
    return result == RTEMS_SUCCESSFUL;
}

GIVEN(Kind, Counting)
{
    make(RTEMS_COUNTING_SEMAPHORE, 1U, 0U);
}

GIVEN(Kind, Full)
{
    make(RTEMS_COUNTING_SEMAPHORE, UINT32_MAX, 0U);
}

GIVEN(Kind, Simple)
{
    make(RTEMS_SIMPLE_BINARY_SEMAPHORE, 1U, 0U);
}

GIVEN(Kind, Plain)
{
    make(RTEMS_BINARY_SEMAPHORE, 1U, 0U);
}

GIVEN(Kind, Inheriting)
{
    make(MUTEX | RTEMS_INHERIT_PRIORITY, 1U, 0U);
}

GIVEN(Kind, Ceiling)
{
    make(MUTEX | RTEMS_PRIORITY_CEILING, 1U, HIGH_CEILING);
}

GIVEN(Kind, LowCeiling)
{
    make(MUTEX | RTEMS_PRIORITY_CEILING, 1U, LOW_CEILING);
}

GIVEN(State, Free)
{
    CHECK(is_free());
}

GIVEN(State, Own)
{
    take();
}

GIVEN(State, Nested)
{
    take();
    take();
}

GIVEN(State, Other)
{
    have_taken(create_one(&semaphores));
}

GIVEN(State, Cycle)
{
    have_taken(create_semaphore(RTEMS_BINARY_SEMAPHORE, 0U, 0U));
}

GIVEN(State, Orphan)
{
    have_taken(create_one(&semaphores));
    CHECK_OK(rtems_task_delete(holder));
}

THEN(Semaphore, Free)
{
    CHECK(is_free());
}

THEN(Semaphore, Taken)
{
    CHECK(!is_free());
}

THEN(Semaphore, Same)
{
    CHECK_EQUAL(is_free(), was_free);
}

TABLE("rtems/semaphore/create");

GIVEN(Class, Counting)
{
    attributes = RTEMS_COUNTING_SEMAPHORE;
}

GIVEN(Class, Simple)
{
    attributes = RTEMS_SIMPLE_BINARY_SEMAPHORE;
}

GIVEN(Class, Binary)
{
    attributes = RTEMS_BINARY_SEMAPHORE;
}

GIVEN(Class, Both)
{
    attributes = RTEMS_SEMAPHORE_CLASS;
}

GIVEN(Protocol, None)
{
    attributes |= RTEMS_NO_INHERIT_PRIORITY;
}

GIVEN(Protocol, Inherit)
{
    attributes |= RTEMS_INHERIT_PRIORITY;
}

GIVEN(Protocol, Ceiling)
{
    attributes |= RTEMS_PRIORITY_CEILING;
}

GIVEN(Protocol, Sharing)
{
    attributes |= RTEMS_MULTIPROCESSOR_RESOURCE_SHARING;
}

GIVEN(Protocol, Two)
{
    attributes |= RTEMS_INHERIT_PRIORITY | RTEMS_PRIORITY_CEILING;
}

GIVEN(Order, Fifo)
{
    attributes |= RTEMS_FIFO;
}

GIVEN(Order, Priority)
{
    attributes |= RTEMS_PRIORITY;
}

GIVEN(Count, Zero)
{
    count = 0U;
}

GIVEN(Count, One)
{
    count = 1U;
}

GIVEN(Count, Two)
{
    count = 2U;
}

GIVEN(Ceiling, High)
{
    ceiling = HIGH_CEILING;
}

GIVEN(Ceiling, Low)
{
    ceiling = LOW_CEILING;
}

GIVEN(Ceiling, Beyond)
{
    ceiling = 256U;
}

WHEN()
{
    STATUS(rtems_semaphore_create(NAME, count, attributes, ceiling, &subject));
}

THEN(Caller, Raised)
{
    CHECK_EQUAL(priority_of(RTEMS_SELF), HIGH_CEILING);
}

THEN(Caller, Same)
{
    CHECK_EQUAL(priority_of(RTEMS_SELF), OWN_PRIORITY);
}

TABLE("rtems/semaphore/obtain");

static void obtain(void)
{
    STATUS(rtems_semaphore_obtain(id, patience, 1U));
}

WHEN()
{
    was_free = is_free();
    call_in_context(obtain);
}

TABLE("rtems/semaphore/release");

static void release(void)
{
    STATUS(rtems_semaphore_release(id));
}

WHEN()
{
    was_free = is_free();
    call_in_context(release);
}

TABLE("rtems/semaphore/flush");

static void flush(void)
{
    STATUS(rtems_semaphore_flush(id));
}

WHEN()
{
    was_free = is_free();
    call_in_context(flush);
}

TABLE("rtems/semaphore/delete");

WHEN()
{
    STATUS(rtems_semaphore_delete(subject));
}

TABLE("rtems/semaphore/wait");

static rtems_status_code (*ending)(rtems_id id);

GIVEN(End, Release)
{
    ending = rtems_semaphore_release;
}

GIVEN(End, Flush)
{
    ending = rtems_semaphore_flush;
}

GIVEN(End, Delete)
{
    ending = rtems_semaphore_delete;
}

static void wait_for_it(uintptr_t unused)
{
    (void)unused;
    STATUS(rtems_semaphore_obtain(subject, RTEMS_WAIT, RTEMS_NO_TIMEOUT));
    note('w');
}

static void end_the_wait(void)
{
    CHECK_OK(ending(subject));
}

WHEN()
{
    take();
    (void)spawn(URGENT, wait_for_it, 0U);
    let_others_run();
    CHECK_TEXT(take_notes(), "");
    call_in_context(end_the_wait);
    let_others_run();
    CHECK_TEXT(take_notes(), "w");
}
