#include "kernel/support.h"

CASE("kernel/fatal/application")
{
    EXPECT_FATAL("rtems_fatal() with source 0x4 and code 0xc0ffee at 0x");
    rtems_fatal(RTEMS_FATAL_SOURCE_APPLICATION, 0xC0FFEE);
}

CASE("kernel/fatal/exit")
{
    EXPECT_FATAL("exit code 42");
    rtems_fatal(RTEMS_FATAL_SOURCE_EXIT, 42);
}

static rtems_task just_return(rtems_task_argument unused)
{
    (void)unused;
}

CASE("kernel/fatal/task-returns")
{
    EXPECT_FATAL("a task returned from its entry point at 0x");
    start_helper(URGENT, just_return, 0);
}

CASE("kernel/fatal/exit-in-handler")
{
    EXPECT_FATAL("rtems_task_exit() was called outside a task");
    call_in_handler(rtems_task_exit);
}
