#include "kernel/callers.h"

#define WANTED (RTEMS_EVENT_0 | RTEMS_EVENT_31)
#define OTHER RTEMS_EVENT_7

static rtems_event_set sent;
static rtems_event_set received;

static rtems_task receive_and_note(rtems_task_argument options)
{
    CHECK_OK(rtems_event_receive(WANTED, (rtems_option)options, RTEMS_NO_TIMEOUT, &received));
    note_and_exit('r');
}

static rtems_task sleep_for_long(rtems_task_argument unused)
{
    (void)unused;
    CHECK_OK(rtems_task_wake_after(UINT32_MAX));
    note_and_exit('s');
}

GIVEN(Sent, Other)
{
    sent = OTHER;
}
GIVEN(Sent, One)
{
    sent = OTHER | RTEMS_EVENT_31;
}
GIVEN(Sent, Both)
{
    sent = OTHER | WANTED;
}

TABLE("kernel/event/send");

static rtems_id receiver;

static rtems_status_code send(void)
{
    return rtems_event_send(receiver, sent);
}

GIVEN(Receiver, WantsAll)
{
    receiver = start_helper(URGENT, receive_and_note, RTEMS_EVENT_ALL);
}
GIVEN(Receiver, WantsAny)
{
    receiver = start_helper(URGENT, receive_and_note, RTEMS_EVENT_ANY);
}
GIVEN(Receiver, Sleeps)
{
    receiver = start_helper(URGENT, sleep_for_long, 0);
}
GIVEN(Receiver, Deleted)
{
    receiver = create_helper(URGENT);
    REQUIRE_OK(rtems_task_delete(receiver));
}
WHEN()
{
    call_as_caller(send);
}
THEN(Woken, Yes)
{
    CHECK_TEXT(notes(), "r");
    CHECK_EQUAL(received, sent & WANTED);
}
THEN(Woken, No)
{
    CHECK_TEXT(notes(), "");
}

TABLE("kernel/event/receive");

static rtems_event_set wanted;
static rtems_option options;

static rtems_status_code receive(void)
{
    return rtems_event_receive(wanted, options, 2, has_out ? &received : NULL);
}

static rtems_event_set pending(void)
{
    rtems_event_set events = UNTOUCHED;

    CHECK_OK(rtems_event_receive(RTEMS_PENDING_EVENTS, RTEMS_DEFAULT_OPTIONS, 0, &events));
    return events;
}

GIVEN(Wanted, All)
{
    wanted = WANTED;
    options = RTEMS_EVENT_ALL;
}
GIVEN(Wanted, Any)
{
    wanted = WANTED;
    options = RTEMS_EVENT_ANY;
}
GIVEN(Wanted, Pending)
{
    wanted = RTEMS_PENDING_EVENTS;
    options = RTEMS_EVENT_ALL;
}
GIVEN(Patience, NoWait)
{
    options |= RTEMS_NO_WAIT;
}
GIVEN(Patience, Ticks)
{
    options |= RTEMS_WAIT;
}
WHEN()
{
    received = UNTOUCHED;
    REQUIRE_OK(rtems_event_send(RTEMS_SELF, sent));
    call_as_caller(receive);
}
THEN(Stored, Present)
{
    CHECK_EQUAL(received, sent & WANTED);
}
THEN(Stored, Everything)
{
    CHECK_EQUAL(received, sent);
}
THEN(Stored, Nothing)
{
    CHECK_EQUAL(received, UNTOUCHED);
}
THEN(Left, Rest)
{
    CHECK_EQUAL(pending(), OTHER);
}
THEN(Left, Same)
{
    CHECK_EQUAL(pending(), sent);
}

static rtems_task receive_twice(rtems_task_argument unused)
{
    (void)unused;
    CHECK_OK(rtems_event_receive(OTHER, RTEMS_WAIT, 3, &received));
    note('a');
    receive_and_note(RTEMS_EVENT_ALL);
}

CASE("kernel/event/ends-timeout")
{
    const rtems_id id = start_helper(URGENT, receive_twice, 0);

    CHECK_OK(rtems_event_send(id, OTHER));
    CHECK_OK(rtems_task_wake_after(4));
    CHECK_TEXT(notes(), "a");
    CHECK_OK(rtems_event_send(id, WANTED));
    CHECK_TEXT(notes(), "ar");
    clean_up();
}

CASE("kernel/clock/rate")
{
    CHECK_EQUAL(rtems_clock_get_ticks_per_second(), 50);
    CHECK_EQUAL(RTEMS_MILLISECONDS_TO_TICKS(39), 1);
    CHECK_EQUAL(RTEMS_MILLISECONDS_TO_TICKS(40), 2);
    CHECK_EQUAL(RTEMS_MILLISECONDS_TO_TICKS(UINT32_MAX), UINT32_MAX / 20);
}
