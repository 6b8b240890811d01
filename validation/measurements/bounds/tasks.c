/* Tasks, events, interrupts, the tick, and the calls that only answer a question. */
#include <cadastre/nodes.h>
#include <rtems/bspIo.h>

#include "background.h"

#define DEEPEST_TREE 25U
#define CROWD 100U
#define HANDLERS 20U
#define FREE_LINE 3U

static rtems_id init;
static rtems_id tasks[CROWD];

static rtems_task sleep_for_ever(rtems_task_argument ticks)
{
    for (;;) {
        MUST(rtems_task_wake_after(ticks));
    }
}

static rtems_task receive_for_ever(rtems_task_argument unused)
{
    rtems_event_set received = 0U;

    (void)unused;
    for (;;) {
        MUST(rtems_event_receive(RTEMS_EVENT_0, RTEMS_EVENT_ANY, 1U << 31U, &received));
    }
}

static void send_to_init(void)
{
    MUST(rtems_event_send(init, RTEMS_EVENT_0));
}

static void use_a_task(void)
{
    rtems_task_priority priority = 0U;
    rtems_event_set received = 0U;
    rtems_mode mode = 0U;
    rtems_id id = RTEMS_ID_NONE;

    MUST(TIMED("task-create", rtems_task_create, NAME, 9U, 9000U, 0U, 0U, (uintptr_t)&id));
    MUST(TIMED("task-state", rtems_task_start, id, (uintptr_t)receive_for_ever, 0U));
    MUST(TIMED("event-send", rtems_event_send, id, RTEMS_EVENT_0));
    MUST(TIMED("task-state", rtems_task_suspend, id));
    MUST(rtems_event_send(id, RTEMS_EVENT_0));
    MUST(TIMED("task-state", rtems_task_resume, id));
    MUST(TIMED("task-priority", rtems_task_set_priority, RTEMS_SELF, 40U, (uintptr_t)&priority));
    MUST(TIMED("task-priority", rtems_task_set_priority, RTEMS_SELF, priority,
               (uintptr_t)&priority));
    MUST(TIMED("task-mode", rtems_task_mode, RTEMS_PREEMPT, RTEMS_PREEMPT_MASK, (uintptr_t)&mode));
    MUST(TIMED("task-delete", rtems_task_delete, id));
    MUST(TIMED("task-sleep+dispatch", rtems_task_wake_after, RTEMS_YIELD_PROCESSOR));
    when_init_waits(send_to_init);
    MUST(TIMED("event-receive+event-send" TWO_SWITCHES, rtems_event_receive, RTEMS_EVENT_0,
               RTEMS_WAIT, 1U << 31U, (uintptr_t)&received));
}

/* Each of these ticks shares one more low bit with the next, so their tree is a single path. */
static void use_the_deepest_timeouts(void)
{
    for (uint32_t level = 0U; level < DEEPEST_TREE; level++) {
        tasks[level] = start_task(20U, sleep_for_ever, 64U << level);
    }
    use_a_task();
    for (uint32_t ticks = 0U; ticks < 64U; ticks++) {
        when_init_waits(tick);
        MUST(TIMED((ticks < 63U) ? "task-sleep" A_TICK TWO_SWITCHES : NULL, rtems_task_wake_after,
                   1U));
    }
    for (uint32_t level = 0U; level < DEEPEST_TREE; level++) {
        MUST(TIMED("task-delete", rtems_task_delete, tasks[level]));
    }
    stopwatch_report((quantities){.objects = 1U, .due = 1U});
}

static rtems_task wait_for_a_tick(rtems_task_argument region)
{
    void *segment = NULL;

    NEED(rtems_region_get_segment(region, 64U, RTEMS_WAIT, 1U, &segment) == RTEMS_TIMEOUT);
}

static void time_out_together(void)
{
    Heap_Information_block information;
    rtems_id region = RTEMS_ID_NONE;
    void *segment = NULL;

    MUST(rtems_region_create(NAME, arena, 4096U, 8U, RTEMS_FIFO, &region));
    MUST(rtems_region_get_free_information(region, &information));
    MUST(rtems_region_get_segment(region, information.Free.largest, RTEMS_NO_WAIT, 0U, &segment));
    for (uint32_t index = 0U; index < CROWD; index++) {
        rtems_task_priority old = 0U;

        tasks[index] = start_task(20U, wait_for_a_tick, region);
        MUST(TIMED("task-priority", rtems_task_set_priority, tasks[index],
                   INIT_PRIORITY + 2U + (index % 4U), (uintptr_t)&old));
    }
    NEED(TIMED("ident", rtems_task_ident, 1U, RTEMS_SEARCH_ALL_NODES, (uintptr_t)&init) != 0U);
    stopwatch_report((quantities){.objects = CROWD + 4U});
    (void)TIMED("dispatch" A_TICK, tick, 0U);
    for (uint32_t index = 0U; index < CROWD; index++) {
        MUST(rtems_task_delete(tasks[index]));
    }
    MUST(rtems_region_return_segment(region, segment));
    MUST(rtems_region_delete(region));
    stopwatch_report((quantities){.objects = 1U, .due = CROWD});
}

static void do_nothing(void *unused)
{
    (void)unused;
}

static void use_interrupts(void)
{
    rtems_interrupt_level level = 0U;

    for (uint32_t count = 0U; count < HANDLERS; count++) {
        MUST(TIMED("interrupt-install", rtems_interrupt_handler_install, FREE_LINE, 0U,
                   RTEMS_INTERRUPT_SHARED, (uintptr_t)do_nothing, count));
    }
    MUST(TIMED("interrupt-install", rtems_interrupt_handler_install, FREE_LINE, 0U,
               RTEMS_INTERRUPT_REPLACE, (uintptr_t)do_nothing, HANDLERS - 1U));
    MUST(TIMED("interrupt-raise", rtems_interrupt_raise, FREE_LINE));
    MUST(TIMED("interrupt-raise+interrupt", rtems_interrupt_raise, FREE_LINE));
    level = TIMED("interrupt-level", cad_interrupt_disable, 0U);
    (void)TIMED("interrupt-level", cad_interrupt_restore, level);
    stopwatch_report((quantities){.objects = HANDLERS});
}

static void ask_questions(void)
{
    /* The line is a comment to the reader of the results. */
    static const char format[] = "#%llo%llo%-+09.4lld\n";
    uintptr_t size = 0U;

    (void)TIMED("question", rtems_task_self, 0U);
    (void)TIMED("question", rtems_clock_get_ticks_since_boot, 0U);
    (void)TIMED("question", rtems_clock_get_ticks_per_second, 0U);
    (void)TIMED("question", rtems_status_text, RTEMS_NO_MEMORY);
    (void)TIMED("question", rtems_object_get_local_node, 0U);
    (void)TIMED("question", rtems_object_id_get_node, init);
    (void)TIMED("question", cadastre_shared_memory, (uintptr_t)&size);
    const uint32_t printed = TIMED("printk", printk, (uintptr_t)format, ~0U, ~0U, ~0U, ~0U, 1U, 0U);

    stopwatch_report((quantities){.size = printed + sizeof(format) - 1U});
}

void attack_tasks(void)
{
    init = rtems_task_self();
    use_the_deepest_timeouts();
    time_out_together();
    use_interrupts();
    ask_questions();
}
