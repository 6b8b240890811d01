/* The conditions that most tables of this suite have. */
#include "kernel/support.h"

static bool is_handler;
static bool has_out;
static rtems_status_code (*directive)(void);

static void record_directive(void)
{
    STATUS(directive());
}

static void call_as_caller(rtems_status_code (*routine)(void))
{
    directive = routine;
    if (is_handler) {
        call_in_handler(record_directive);
    } else {
        record_directive();
    }
}

GIVEN(Caller, Task)
{
    is_handler = false;
}
GIVEN(Caller, Handler)
{
    is_handler = true;
}
GIVEN(Out, Valid)
{
    has_out = true;
}
GIVEN(Out, Null)
{
    has_out = false;
}
TEARDOWN()
{
    clean_up();
}
