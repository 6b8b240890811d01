#include "classic/tables.h"

/* Below that of call_in_handler(), so that a handler's request waits for its end. */
#define LINE 4U
#define CAUGHT_LINE 2U

static rtems_vector_number line;

static void serve(void *letter)
{
    CHECK(rtems_interrupt_is_in_progress());
    note((uintptr_t)letter);
}

static void serve_otherwise(void *letter)
{
    serve(letter);
}

static void install(uintptr_t letter)
{
    REQUIRE_OK(
        rtems_interrupt_handler_install(LINE, "", RTEMS_INTERRUPT_SHARED, serve, (void *)letter));
}

static const char *request(rtems_vector_number wanted)
{
    CHECK_OK(rtems_interrupt_raise(wanted));
    return take_notes();
}

static bool is_enabled(void)
{
    bool answer = false;

    CHECK_OK(rtems_interrupt_vector_is_enabled(LINE, &answer));
    return answer;
}

static void remove_all(void)
{
    (void)rtems_interrupt_handler_remove(LINE, serve, (void *)'a');
    (void)rtems_interrupt_handler_remove(LINE, serve, (void *)'b');
}

SETUP()
{
    install('a');
}

GIVEN(Line, Valid)
{
    line = LINE;
}

GIVEN(Line, Absent)
{
    line = 32U;
}

TEARDOWN()
{
    remove_all();
}

TABLE("kernel/interrupt/remove");

static rtems_interrupt_handler routine;
static uintptr_t argument;
static const char *installed;

static void choose(const char *letters, rtems_interrupt_handler wanted, uintptr_t letter)
{
    if (letters[1] != '\0') {
        install('b');
    }
    installed = letters;
    routine = wanted;
    argument = letter;
}

GIVEN(Handler, Only)
{
    choose("a", serve, 'a');
}

GIVEN(Handler, First)
{
    choose("ab", serve, 'a');
}

GIVEN(Handler, Last)
{
    choose("ab", serve, 'b');
}

GIVEN(Handler, OtherArgument)
{
    choose("ab", serve, 'c');
}

GIVEN(Handler, OtherRoutine)
{
    choose("ab", serve_otherwise, 'a');
}

GIVEN(Handler, Null)
{
    choose("ab", NULL, 'a');
}

static void remove_it(void)
{
    STATUS(rtems_interrupt_handler_remove(line, routine, (void *)argument));
}

WHEN()
{
    call_in_context(remove_it);
}

THEN(Served, None)
{
    CHECK(!is_enabled());
}

THEN(Served, Other)
{
    CHECK_TEXT(request(LINE), (argument == 'a') ? "b" : "a");
}

THEN(Served, Both)
{
    CHECK_TEXT(request(LINE), installed);
}

TABLE("kernel/interrupt/vector");

static rtems_status_code (*caller)(rtems_vector_number vector);
static bool was_enabled;

static rtems_status_code ask(rtems_vector_number vector)
{
    bool answer = !was_enabled;
    const rtems_status_code status = rtems_interrupt_vector_is_enabled(vector, &answer);

    CHECK_EQUAL(answer == was_enabled, status == RTEMS_SUCCESSFUL);
    return status;
}

static rtems_status_code ask_with_null(rtems_vector_number vector)
{
    return rtems_interrupt_vector_is_enabled(vector, NULL);
}

static void expect_enabled(bool is_expected)
{
    CHECK_TEXT(request(LINE), is_expected ? "a" : "");
    CHECK_OK(rtems_interrupt_vector_enable(LINE));
    CHECK_TEXT(take_notes(), is_expected ? "" : "a");
}

GIVEN(Call, Enable)
{
    caller = rtems_interrupt_vector_enable;
}

GIVEN(Call, Disable)
{
    caller = rtems_interrupt_vector_disable;
}

GIVEN(Call, Ask)
{
    caller = ask;
}

GIVEN(Call, AskNull)
{
    caller = ask_with_null;
}

GIVEN(Before, Enabled)
{
    was_enabled = true;
}

GIVEN(Before, Disabled)
{
    was_enabled = false;
    CHECK_OK(rtems_interrupt_vector_disable(LINE));
}

static void call(void)
{
    STATUS(caller(line));
}

WHEN()
{
    call_in_context(call);
}

THEN(After, Enabled)
{
    expect_enabled(true);
}

THEN(After, Disabled)
{
    expect_enabled(false);
}

THEN(After, Same)
{
    expect_enabled(was_enabled);
}

TABLE("kernel/interrupt/catch");

static void stay_silent(void *unused)
{
    (void)unused;
}

static rtems_isr_entry entry;
static rtems_isr_entry before;

static rtems_isr old_routine(rtems_vector_number vector)
{
    note('a' + vector - 16U);
}

static rtems_isr new_routine(rtems_vector_number vector)
{
    note('A' + vector - 16U);
}

SETUP()
{
    /* The line is shared. Only the first of these succeeds. */
    (void)rtems_interrupt_handler_install(CAUGHT_LINE, "", RTEMS_INTERRUPT_SHARED, stay_silent,
                                          NULL);
    CHECK_OK(rtems_interrupt_catch(old_routine, 16U + CAUGHT_LINE, &before));
    CHECK_OK(rtems_interrupt_vector_enable(CAUGHT_LINE));
    before = NULL;
}

GIVEN(Vector, Trap)
{
    line = 16U + CAUGHT_LINE;
}

GIVEN(Vector, Line)
{
    line = CAUGHT_LINE;
}

GIVEN(Vector, Sixteen)
{
    line = 16U;
}

GIVEN(Pointers, Valid)
{
    entry = new_routine;
    is_pointer_null = false;
}

GIVEN(Pointers, NoRoutine)
{
    entry = NULL;
    is_pointer_null = false;
}

GIVEN(Pointers, NoResult)
{
    entry = new_routine;
    is_pointer_null = true;
}

static void catch_it(void)
{
    STATUS(rtems_interrupt_catch(entry, line, POINTER_TO(before)));
}

WHEN()
{
    call_in_context(catch_it);
}

THEN(Routine, New)
{
    CHECK(before == old_routine);
    CHECK_TEXT(request(CAUGHT_LINE), "C");
}

THEN(Routine, Old)
{
    CHECK(before == NULL);
    CHECK_TEXT(request(CAUGHT_LINE), "c");
}

CASE("kernel/interrupt/local")
{
    rtems_interrupt_level level = 0U;

    install('a');
    rtems_interrupt_local_disable(level);
    CHECK_TEXT(request(LINE), "");
    CHECK(!rtems_interrupt_is_in_progress());
    rtems_interrupt_local_enable(level);
    CHECK_TEXT(take_notes(), "a");
    remove_all();
}
