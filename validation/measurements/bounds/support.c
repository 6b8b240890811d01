/* The time of day, interrupt lines, the reports, and the lesser calls on tasks. */
#include <rtems/cpuuse.h>
#include <rtems/stackchk.h>

#include "background.h"

#define LINE 4U
#define MOST_TASKS 128U

static void tell_the_time(void)
{
    rtems_time_of_day day = {2099U, 12U, 31U, 23U, 59U, 58U, 99U};
    struct timespec exact;
    struct timeval coarse;

    MUST(TIMED("time", rtems_clock_set, (uintptr_t)&day));
    MUST(TIMED("time", rtems_clock_get_tod, (uintptr_t)&day));
    MUST(TIMED("time", rtems_clock_get_tod_timeval, (uintptr_t)&coarse));
    MUST(TIMED("time", rtems_clock_get_uptime, (uintptr_t)&exact));
    (void)TIMED("time", rtems_clock_get_uptime_timeval, (uintptr_t)&coarse);
    (void)TIMED("time", rtems_clock_get_uptime_seconds, 0U);
    (void)TIMED("uptime", rtems_clock_get_uptime_nanoseconds, 0U);
}

static void ignore(void *unused)
{
    (void)unused;
}

static void use_a_line(void)
{
    rtems_isr_entry old = NULL;
    bool is_enabled = false;

    MUST(rtems_interrupt_handler_install(LINE, "", RTEMS_INTERRUPT_SHARED, ignore, NULL));
    MUST(TIMED("interrupt-install", rtems_interrupt_catch, (uintptr_t)ignore, 16U + LINE,
               (uintptr_t)&old));
    MUST(TIMED("interrupt-install", rtems_interrupt_handler_remove, LINE, (uintptr_t)ignore, 0U));
    MUST(TIMED("interrupt-raise", rtems_interrupt_vector_enable, LINE));
    MUST(TIMED("interrupt-raise", rtems_interrupt_vector_disable, LINE));
    MUST(TIMED("interrupt-raise", rtems_interrupt_vector_is_enabled, LINE, (uintptr_t)&is_enabled));
    (void)TIMED("question", rtems_interrupt_is_in_progress, 0U);
}

static void use_a_constructed_task(void)
{
    const rtems_task_config config = {NAME, 9U, arena, 16384U, 0U, NULL, 0U, 0U};
    rtems_task_priority priority = 0U;
    rtems_id scheduler = RTEMS_ID_NONE;
    rtems_id id = RTEMS_ID_NONE;

    MUST(TIMED("task-create", rtems_task_construct, (uintptr_t)&config, (uintptr_t)&id));
    MUST(TIMED("task-state", rtems_task_is_suspended, id));
    MUST(TIMED("task-state", rtems_task_get_scheduler, id, (uintptr_t)&scheduler));
    MUST(TIMED("task-priority", rtems_task_get_priority, id, scheduler, (uintptr_t)&priority));
    MUST(TIMED("task-delete", rtems_task_delete, id));
}

void attack_support(void)
{
    tell_the_time();
    use_a_line();
    use_a_constructed_task();
    stopwatch_report((quantities){.objects = 2U});
    (void)TIMED("usage-reset", rtems_cpu_usage_reset, 0U);
    (void)TIMED("usage-report", rtems_cpu_usage_report, 0U);
    stopwatch_report((quantities){.objects = MOST_TASKS, .size = 400U});
/* It makes each creation of a task fill the stack, so only the image that is analysed has it. */
#ifdef WITH_STACK_REPORT
    rtems_stack_checker_report_usage();
#endif
}
