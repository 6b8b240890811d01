#include "kernel/support.h"

rtems_task_argument init_argument;
rtems_mode init_mode;

static char noted[32];
static size_t note_count;

void note(char letter)
{
    REQUIRE(note_count < sizeof(noted) - 1);
    noted[note_count++] = letter;
}

const char *notes(void)
{
    noted[note_count] = '\0';
    return noted;
}

rtems_id create_helper(rtems_task_priority priority)
{
    rtems_id id = 0;

    REQUIRE_OK(rtems_task_create(HELPER_NAME, priority, RTEMS_MINIMUM_STACK_SIZE,
                                 RTEMS_DEFAULT_MODES, RTEMS_FLOATING_POINT, &id));
    return id;
}

rtems_id start_helper(rtems_task_priority priority, rtems_task_entry entry,
                      rtems_task_argument argument)
{
    const rtems_id id = create_helper(priority);

    REQUIRE_OK(rtems_task_start(id, entry, argument));
    return id;
}

rtems_task note_and_exit(rtems_task_argument letter)
{
    note((char)letter);
    rtems_task_exit();
}

rtems_mode set_mode(rtems_mode mode)
{
    rtems_mode previous = UNTOUCHED;

    REQUIRE_OK(rtems_task_mode(mode, RTEMS_PREEMPT_MASK, &previous));
    return previous;
}

void clean_up(void)
{
    rtems_event_set events;
    rtems_id id;

    while (rtems_task_ident(HELPER_NAME, RTEMS_SEARCH_LOCAL_NODE, &id) == RTEMS_SUCCESSFUL) {
        REQUIRE_OK(rtems_task_delete(id));
    }
    (void)rtems_event_receive(RTEMS_ALL_EVENTS, RTEMS_EVENT_ANY | RTEMS_NO_WAIT, 0, &events);
    set_mode(RTEMS_PREEMPT);
    note_count = 0;
}
