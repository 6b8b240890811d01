#include "kernel/callers.h"

enum {
    SHARED_LINE = 1,
    CHAIN_LINE = 2,
    LOW_LINE = 8,
    MIDDLE_LINE = 9,
    CLOCK_LINE = 6,
    HIGH_LINE = 14
};

static char letters[] = "abcdefgh";

static void note_letter(void *letter)
{
    note(*(char *)letter);
}

static void note_capital(void *letter)
{
    note((char)(*(char *)letter - 'a' + 'A'));
}

static void install(rtems_vector_number line, rtems_option options, rtems_interrupt_handler routine,
                    char letter)
{
    REQUIRE_OK(
        rtems_interrupt_handler_install(line, "test", options, routine, &letters[letter - 'a']));
}

static void provide_shared_line(void)
{
    static bool is_installed;

    if (!is_installed) {
        install(SHARED_LINE, RTEMS_INTERRUPT_SHARED, note_letter, 'a');
        is_installed = true;
    }
}

TABLE("kernel/interrupt/install");

static rtems_vector_number vector;
static rtems_option option;
static rtems_interrupt_handler handler;

static rtems_status_code install_again(void)
{
    return rtems_interrupt_handler_install(vector, NULL, option, handler, &letters[0]);
}

SETUP()
{
    provide_shared_line();
}
GIVEN(Line, Zero)
{
    vector = 0;
}
GIVEN(Line, Fifteen)
{
    vector = 15;
}
GIVEN(Line, Clock)
{
    vector = CLOCK_LINE;
}
GIVEN(Line, Same)
{
    vector = SHARED_LINE;
}
GIVEN(Option, Shared)
{
    option = RTEMS_INTERRUPT_SHARED;
}
GIVEN(Option, Unique)
{
    option = RTEMS_INTERRUPT_UNIQUE;
}
GIVEN(Option, Replace)
{
    option = RTEMS_INTERRUPT_REPLACE;
}
GIVEN(Routine, Valid)
{
    handler = note_letter;
}
GIVEN(Routine, Null)
{
    handler = NULL;
}
WHEN()
{
    call_as_caller(install_again);
}
THEN(Handlers, One)
{
    CHECK_OK(rtems_interrupt_raise(SHARED_LINE));
    CHECK_TEXT(notes(), "a");
}

CASE("kernel/interrupt/shared")
{
    install(CHAIN_LINE, RTEMS_INTERRUPT_SHARED, note_letter, 'a');
    install(CHAIN_LINE, RTEMS_INTERRUPT_SHARED, note_letter, 'b');
    install(CHAIN_LINE, RTEMS_INTERRUPT_SHARED, note_capital, 'a');
    CHECK_OK(rtems_interrupt_raise(CHAIN_LINE));
    install(CHAIN_LINE, RTEMS_INTERRUPT_REPLACE, note_capital, 'b');
    CHECK_OK(rtems_interrupt_raise(CHAIN_LINE));
    CHECK_TEXT(notes(), "abAaBA");
    clean_up();
}

CASE("kernel/interrupt/raise-range")
{
    CHECK_STATUS(rtems_interrupt_raise(0), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_interrupt_raise(15), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_interrupt_raise(UINT32_MAX), RTEMS_INVALID_ID);
}

CASE("kernel/interrupt/masking")
{
    rtems_interrupt_level outer;
    rtems_interrupt_level inner;

    provide_shared_line();
    rtems_interrupt_disable(outer);
    rtems_interrupt_disable(inner);
    CHECK_OK(rtems_interrupt_raise(SHARED_LINE));
    rtems_interrupt_enable(inner);
    note('x');
    rtems_interrupt_enable(outer);
    CHECK_TEXT(notes(), "xa");
    clean_up();
}

CASE("kernel/interrupt/masked-wake-up")
{
    rtems_interrupt_level outer;
    rtems_interrupt_level inner;

    provide_shared_line();
    rtems_interrupt_disable(outer);
    rtems_interrupt_disable(inner);
    CHECK_OK(rtems_interrupt_raise(SHARED_LINE));
    (void)start_helper(URGENT, note_and_exit, 't');
    rtems_interrupt_enable(inner);
    note('x');
    rtems_interrupt_enable(outer);
    CHECK_TEXT(notes(), "xat");
    clean_up();
}

static rtems_task resume_and_exit(rtems_task_argument task)
{
    note('r');
    CHECK_OK(rtems_task_resume((rtems_id)task));
    rtems_task_exit();
}

static void suspend_interrupted_task(void)
{
    CHECK_OK(rtems_task_suspend(RTEMS_SELF));
    note('h');
}

CASE("kernel/interrupt/masked-wait")
{
    rtems_interrupt_level level;

    provide_shared_line();
    (void)start_helper(OWN_PRIORITY + 1, note_and_exit, 't');
    rtems_interrupt_disable(level);
    CHECK_OK(rtems_interrupt_raise(SHARED_LINE));
    note('x');
    CHECK_OK(rtems_task_wake_after(2));
    CHECK_OK(rtems_interrupt_raise(SHARED_LINE));
    note('y');
    rtems_interrupt_enable(level);
    CHECK_TEXT(notes(), "xatya");
    clean_up();

    (void)start_helper(OWN_PRIORITY + 1, resume_and_exit, rtems_task_self());
    rtems_interrupt_disable(level);
    CHECK_OK(rtems_task_suspend(RTEMS_SELF));
    note('x');
    rtems_interrupt_enable(level);
    CHECK_TEXT(notes(), "rx");
    clean_up();

    (void)start_helper(OWN_PRIORITY + 1, resume_and_exit, rtems_task_self());
    call_in_handler(suspend_interrupted_task);
    CHECK_TEXT(notes(), "hr");
    clean_up();
}

static rtems_id woken;

static void start_the_task(void *letter)
{
    note_letter(letter);
    CHECK_OK(rtems_task_start(woken, note_and_exit, 't'));
}

static void raise_both(void *letter)
{
    note_letter(letter);
    CHECK_OK(rtems_interrupt_raise(LOW_LINE));
    CHECK_OK(rtems_interrupt_raise(HIGH_LINE));
    note_capital(letter);
}

static void change_the_task_twice(void)
{
    rtems_task_priority old;

    CHECK_OK(rtems_task_start(woken, note_and_exit, 't'));
    CHECK_OK(rtems_task_set_priority(woken, URGENT, &old));
    note('h');
}

CASE("kernel/interrupt/several-changes")
{
    woken = create_helper(OWN_PRIORITY + 1);
    call_in_handler(change_the_task_twice);
    CHECK_TEXT(notes(), "ht");
    clean_up();
}

CASE("kernel/interrupt/nesting")
{
    woken = create_helper(URGENT);
    install(MIDDLE_LINE, RTEMS_INTERRUPT_UNIQUE, raise_both, 'a');
    install(HIGH_LINE, RTEMS_INTERRUPT_UNIQUE, start_the_task, 'b');
    install(LOW_LINE, RTEMS_INTERRUPT_UNIQUE, note_letter, 'c');
    CHECK_OK(rtems_interrupt_raise(MIDDLE_LINE));
    CHECK_TEXT(notes(), "abAct");
    clean_up();
}
