#include "kernel/callers.h"

static rtems_id target;
static rtems_name name;
static rtems_task_priority priority;
static uint32_t result;

static uint32_t *out(void)
{
    result = UNTOUCHED;
    return has_out ? &result : NULL;
}

static rtems_task_priority priority_of(rtems_id id)
{
    rtems_task_priority current = 0;

    (void)rtems_task_set_priority(id, RTEMS_CURRENT_PRIORITY, &current);
    return current;
}

static rtems_task note_after_event(rtems_task_argument letter)
{
    rtems_event_set events;

    CHECK_OK(rtems_event_receive(RTEMS_EVENT_0, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &events));
    note_and_exit(letter);
}

GIVEN(Name, Valid)
{
    name = HELPER_NAME;
}
GIVEN(Name, Zero)
{
    name = 0;
}
GIVEN(Priority, Highest)
{
    priority = 1;
}
GIVEN(Priority, Lowest)
{
    priority = 255;
}
GIVEN(Priority, Zero)
{
    priority = 0;
}
GIVEN(Priority, Above)
{
    priority = 256;
}
GIVEN(Target, Dormant)
{
    target = create_helper(URGENT);
}
GIVEN(Target, DormantSuspended)
{
    target = create_helper(URGENT);
    REQUIRE_OK(rtems_task_suspend(target));
}
GIVEN(Target, Waiting)
{
    target = start_helper(URGENT, note_after_event, 'r');
}
GIVEN(Target, Suspended)
{
    target = start_helper(URGENT, note_after_event, 'r');
    REQUIRE_OK(rtems_task_suspend(target));
    REQUIRE_OK(rtems_event_send(target, RTEMS_EVENT_0));
}
GIVEN(Target, Deleted)
{
    target = create_helper(URGENT);
    REQUIRE_OK(rtems_task_delete(target));
}
THEN(Ran, Yes)
{
    CHECK_TEXT(notes(), "r");
}
THEN(Ran, No)
{
    CHECK_TEXT(notes(), "");
}

TABLE("kernel/task/create");

static size_t stack_size;

static rtems_status_code create(void)
{
    return rtems_task_create(name, priority, stack_size, RTEMS_DEFAULT_MODES,
                             RTEMS_DEFAULT_ATTRIBUTES, out());
}

GIVEN(Stack, Zero)
{
    stack_size = 0;
}
GIVEN(Stack, Huge)
{
    stack_size = 1U << 30;
}
GIVEN(Stack, Wrapping)
{
    stack_size = SIZE_MAX;
}
GIVEN(Table, Room) {}
GIVEN(Table, Full)
{
    for (int count = 1; count < MAXIMUM_TASKS; count++) {
        create_helper(URGENT);
    }
}
WHEN()
{
    call_as_caller(create);
}
THEN(Created, Yes)
{
    CHECK_EQUAL(priority_of(result), priority);
    CHECK_OK(rtems_task_start(result, note_and_exit, 'r'));
}
THEN(Created, No)
{
    CHECK_EQUAL(result, UNTOUCHED);
}

TABLE("kernel/task/start");

static rtems_task_entry entry;

static rtems_status_code start(void)
{
    return rtems_task_start(target, entry, 'r');
}

GIVEN(Entry, Valid)
{
    entry = note_and_exit;
}
GIVEN(Entry, Null)
{
    entry = NULL;
}
WHEN()
{
    call_as_caller(start);
}

TABLE("kernel/task/delete");

static rtems_status_code delete_target(void)
{
    return rtems_task_delete(target);
}

WHEN()
{
    call_as_caller(delete_target);
}
THEN(Exists, Yes)
{
    CHECK_OK(rtems_event_send(target, 0));
}
THEN(Exists, No)
{
    CHECK_STATUS(rtems_event_send(target, 0), RTEMS_INVALID_ID);
}

TABLE("kernel/task/suspend");

static rtems_status_code suspend(void)
{
    return rtems_task_suspend(target);
}

WHEN()
{
    call_as_caller(suspend);
}
THEN(Held, Yes)
{
    CHECK_OK(rtems_event_send(target, RTEMS_EVENT_0));
    CHECK_TEXT(notes(), "");
    CHECK_OK(rtems_task_resume(target));
}

TABLE("kernel/task/resume");

static rtems_status_code resume(void)
{
    return rtems_task_resume(target);
}

WHEN()
{
    call_as_caller(resume);
}

TABLE("kernel/task/set-priority");

static rtems_status_code set_priority(void)
{
    return rtems_task_set_priority(target, priority, out());
}

WHEN()
{
    call_as_caller(set_priority);
}
THEN(Old, Stored)
{
    CHECK_EQUAL(result, URGENT);
}
THEN(Old, Untouched)
{
    CHECK_EQUAL(result, UNTOUCHED);
}
THEN(Now, New)
{
    CHECK_EQUAL(priority_of(target), priority);
}
THEN(Now, Same)
{
    CHECK_EQUAL(priority_of(target), URGENT);
}

TABLE("kernel/task/ident");

static uint32_t node;

static rtems_status_code ident(void)
{
    return rtems_task_ident(name, node, out());
}

SETUP()
{
    const rtems_id first = create_helper(URGENT);
    const rtems_id second = create_helper(URGENT);

    target = first < second ? first : second;
}
GIVEN(Name, Unknown)
{
    name = HELPER_NAME + 1;
}
GIVEN(Node, All)
{
    node = RTEMS_SEARCH_ALL_NODES;
}
GIVEN(Node, Local)
{
    node = RTEMS_SEARCH_LOCAL_NODE;
}
GIVEN(Node, One)
{
    node = 1;
}
GIVEN(Node, Others)
{
    node = RTEMS_SEARCH_OTHER_NODES;
}
GIVEN(Node, Two)
{
    node = 2;
}
WHEN()
{
    call_as_caller(ident);
}
THEN(Found, Lowest)
{
    CHECK_EQUAL(result, target);
}
THEN(Found, Self)
{
    CHECK_EQUAL(result, 0x0a010001);
    CHECK_EQUAL(rtems_task_self(), 0x0a010001);
}
THEN(Found, Nothing)
{
    CHECK_EQUAL(result, UNTOUCHED);
}

TABLE("kernel/task/mode");

static rtems_mode mode;
static rtems_mode mask;

static rtems_status_code change_mode(void)
{
    return rtems_task_mode(mode, mask, out());
}

GIVEN(Mode, Preempt)
{
    mode = RTEMS_PREEMPT;
}
GIVEN(Mode, NoPreempt)
{
    mode = RTEMS_NO_PREEMPT;
}
GIVEN(Mode, Other)
{
    mode = RTEMS_INTERRUPT_LEVEL(1);
}
GIVEN(Mask, Current)
{
    mask = RTEMS_CURRENT_MODE;
}
GIVEN(Mask, All)
{
    mask = RTEMS_ALL_MODE_MASKS;
}
WHEN()
{
    call_as_caller(change_mode);
    start_helper(URGENT, note_and_exit, 'r');
}
THEN(Preemptible, Yes)
{
    CHECK_TEXT(notes(), "r");
}
THEN(Preemptible, No)
{
    CHECK_TEXT(notes(), "");
    CHECK_EQUAL(result, RTEMS_PREEMPT);
}
