/* How much of a task's stack interrupts and the work that they post can take. */
#include "interrupts/busy_region.h"
#include "interrupts/timer.h"

#define LOW_LINE 3U
#define PAINT 0xC0FFEE11U
#define PAINTED_WORDS 640U
#define GUARD_BYTES 16U

uintptr_t cad_port_stack_reserve(void);

static volatile uint32_t *volatile stack_pointer;
static rtems_vector_number line;

static __attribute__((noinline)) void raise_line(void)
{
    __asm__ volatile("mov %%sp, %0" : "=r"(stack_pointer));
    (void)rtems_interrupt_raise(line);
    __asm__ volatile("");
}

/* Below everything that the caller puts on its stack between rounds. */
static void raise_line_far_down(void)
{
    uint8_t padding[1024];

    raise_line();
    __asm__ volatile("" : : "r"(padding) : "memory");
}

static void demote_first(void *unused)
{
    rtems_task_priority old = 0U;

    (void)unused;
    MUST(rtems_task_set_priority(busy.first.task, CALLER_PRIORITY - 1U, &old));
}

/* The second waiter fits in another area, and is served once the first is out of its way. */
static void open_with_blocked_queue(void)
{
    busy_open(CALLER_PRIORITY - 10U);
    busy_extend(32U);
    EXPECT(busy.first.is_waiting && busy.second.is_waiting);
}

static void close_with_second_served(void)
{
    EXPECT(busy.second.segment != NULL);
    busy_close();
}

/* Only a window that is pushed out leaves a trace on the stack. */
static void push_windows_out(void)
{
    call_at_depth(NULL, 2U);
}

static uint32_t bytes_used(rtems_vector_number raised)
{
    static const race subject = {
        "stack", open_with_blocked_queue, raise_line_far_down, push_windows_out,
        NULL,    close_with_second_served};
    uint32_t words = PAINTED_WORDS;

    line = raised;
    run_once(&subject, 1U);
    volatile uint32_t *const top = stack_pointer;

    for (uint32_t word = 1U; word <= PAINTED_WORDS; word++) {
        *(top - word) = PAINT;
    }
    sweep(&subject, 1U);
    while ((words > 0U) && (*(top - words) == PAINT)) {
        words--;
    }
    CHECK((words > 0U) && (words < PAINTED_WORDS));
    return words * sizeof(uint32_t);
}

CASE("interrupts/stack-reserve")
{
    MUST(rtems_interrupt_handler_install(LOW_LINE, "demote", RTEMS_INTERRUPT_UNIQUE, demote_first,
                                         NULL));
    const uint32_t by_timeout = bytes_used(CLOCK_LINE);
    const uint32_t by_priority = bytes_used(LOW_LINE);
    const uint32_t used = (by_timeout > by_priority) ? by_timeout : by_priority;

    FIGURE("stack used", used, "bytes");
    FIGURE("stack reserve", cad_port_stack_reserve(), "bytes");
    CHECK_AT_MOST(used + GUARD_BYTES, cad_port_stack_reserve());
    report_sweeps();
}
