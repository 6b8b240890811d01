/* Creation, look-up and deletion, which are alike for five classes. */
#include "classic/tables.h"

#define OWN_NAME rtems_build_name('O', 'W', 'N', ' ')

static rtems_name name;
static uint32_t node;
static rtems_id found;

static rtems_id look_up(rtems_name wanted)
{
    rtems_id result = RTEMS_ID_NONE;

    (void)tested->ident(wanted, RTEMS_SEARCH_ALL_NODES, &result);
    return result;
}

SETUP()
{
    found = UNTOUCHED;
}

GIVEN(Class, Semaphore)
{
    tested = &semaphores;
}

GIVEN(Class, Queue)
{
    tested = &queues;
}

GIVEN(Class, Timer)
{
    tested = &timers;
}

GIVEN(Class, Period)
{
    tested = &periods;
}

GIVEN(Class, Barrier)
{
    tested = &barriers;
}

GIVEN(Name, Zero)
{
    name = 0U;
}

TABLE("rtems/objects/create");

GIVEN(Table, Free)
{
    CHECK_EQUAL(look_up(NAME), RTEMS_ID_NONE);
}

GIVEN(Table, Full)
{
    for (unsigned count = 0U; count < MOST; count++) {
        (void)create_one(tested);
    }
}

GIVEN(Name, Valid)
{
    name = OWN_NAME;
}

static void create(void)
{
    STATUS(tested->create(name, POINTER_TO(found)));
}

WHEN()
{
    call_in_context(create);
}

THEN(Result, Stored)
{
    CHECK_EQUAL(found >> OBJECTS_CLASS_START_BIT, tested->object_class);
    CHECK_EQUAL(look_up(OWN_NAME), found);
}

THEN(Result, Nothing)
{
    CHECK_EQUAL(found, UNTOUCHED);
    CHECK_EQUAL(look_up(OWN_NAME), RTEMS_ID_NONE);
}

TABLE("rtems/objects/ident");

GIVEN(Name, Valid)
{
    const rtems_id one = create_one(tested);
    const rtems_id other = create_one(tested);
    subject = (one < other) ? one : other;
    name = NAME;
}

GIVEN(Name, Unknown)
{
    (void)create_one(tested);
    name = OWN_NAME;
}

GIVEN(Node, All)
{
    node = RTEMS_SEARCH_ALL_NODES;
}

GIVEN(Node, Absent)
{
    node = 2U;
}

static void ident(void)
{
    STATUS(tested->ident(name, node, POINTER_TO(found)));
}

WHEN()
{
    call_in_context(ident);
}

THEN(Result, Lowest)
{
    CHECK_EQUAL(found, subject);
}

THEN(Result, Nothing)
{
    CHECK_EQUAL(found, UNTOUCHED);
}

TABLE("rtems/objects/delete");

static void delete_it(void)
{
    STATUS(tested->remove(id));
}

GIVEN(Id, Valid)
{
    id = RTEMS_ID_NONE;
}

WHEN()
{
    subject = create_one(tested);
    id = (id == RTEMS_ID_NONE) ? subject : id;
    call_in_context(delete_it);
}

THEN(Object, Gone)
{
    CHECK_EQUAL(look_up(NAME), RTEMS_ID_NONE);
    for (unsigned count = 0U; count < MOST; count++) {
        (void)create_one(tested);
    }
}

THEN(Object, Same)
{
    CHECK_EQUAL(look_up(NAME), subject);
}

static rtems_id counter;
static rtems_id queue;
static rtems_id barrier;
static char message[200];

static void create_waiting_places(void)
{
    counter = create_one(&semaphores);
    queue = create_one(&queues);
    barrier = create_one(&barriers);
}

static rtems_status_code wait_at(uintptr_t place, rtems_interval ticks)
{
    size_t size = 0U;

    switch (place) {
    case 's':
        return rtems_semaphore_obtain(counter, RTEMS_WAIT, ticks);
    case 'q':
        return rtems_message_queue_receive(queue, message, &size, RTEMS_WAIT, ticks);
    case 'b':
        return rtems_barrier_wait(barrier, ticks);
    default:
        return rtems_semaphore_obtain(subject, RTEMS_WAIT, ticks);
    }
}

static void wait_and_note(uintptr_t place)
{
    CHECK_STATUS(wait_at(place, RTEMS_NO_TIMEOUT),
                 ((place == 's') || (place == 'm')) ? RTEMS_UNSATISFIED : RTEMS_SUCCESSFUL);
    note(place);
}

static void release_everybody(void)
{
    uint32_t count = 0U;

    CHECK_OK(rtems_semaphore_flush(counter));
    CHECK_OK(rtems_semaphore_flush(subject));
    CHECK_OK(rtems_message_queue_broadcast(queue, "all", 4U, &count));
    CHECK_OK(rtems_barrier_release(barrier, &count));
}

static void hold_for_ever(uintptr_t mutex)
{
    CHECK_OK(rtems_semaphore_obtain((rtems_id)mutex, RTEMS_NO_WAIT, 0U));
    (void)rtems_task_suspend(RTEMS_SELF);
}

static void hold_until_flushed(uintptr_t mutex)
{
    CHECK_OK(rtems_semaphore_obtain((rtems_id)mutex, RTEMS_NO_WAIT, 0U));
    wait_and_note('s');
    CHECK_OK(rtems_semaphore_release((rtems_id)mutex));
}

CASE("rtems/objects/waking-under-way")
{
    create_waiting_places();
    subject = create_semaphore(MUTEX | RTEMS_INHERIT_PRIORITY, 1U, 0U);
    (void)spawn(URGENT, hold_for_ever, subject);
    for (const char *place = "sqbm"; *place != '\0'; place++) {
        (void)spawn(LAZY, wait_and_note, (uintptr_t)*place);
        let_others_run();
        call_in_handler(release_everybody);
        CHECK_TEXT(take_notes(), "");
        CHECK_STATUS(wait_at((uintptr_t)*place, 1U), RTEMS_TIMEOUT);
        let_others_run();
        CHECK_EQUAL(take_notes()[0], *place);
    }
    subject = create_semaphore(MUTEX | RTEMS_INHERIT_PRIORITY, 1U, 0U);
    (void)spawn(LAZY, hold_until_flushed, subject);
    let_others_run();
    call_in_handler(release_everybody);
    CHECK_OK(wait_at('m', RTEMS_NO_TIMEOUT));
    clean_up();
}

static void check_workspace(rtems_id timer, void *before)
{
    (void)timer;
    CHECK_EQUAL(free_workspace(), (uintptr_t)before);
    note('t');
}

CASE("rtems/objects/no-allocation")
{
    create_waiting_places();
    const rtems_id timer = create_one(&timers);
    const rtems_id period = create_one(&periods);
    const uintptr_t before = free_workspace();

    CHECK_OK(rtems_rate_monotonic_period(period, 2U));
    for (const char *place = "sqb"; *place != '\0'; place++) {
        CHECK_OK(rtems_timer_server_fire_after(timer, 1U, check_workspace, (void *)before));
        CHECK_STATUS(wait_at((uintptr_t)*place, 2U), RTEMS_TIMEOUT);
    }
    CHECK_OK(rtems_message_queue_send(queue, message, sizeof(message)));
    CHECK_EQUAL(free_workspace(), before);
    CHECK_TEXT(take_notes(), "ttt");
    clean_up();
}
