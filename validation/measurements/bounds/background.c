#include "background.h"

#define CLOCK ((volatile uint32_t *)0x80000310U)
#define CLOCK_LINE 6U
#define ONCE 0xDU
#define PERIODIC 0xFU
/* A prime number of instructions, so that ticks fall on ever different ones. */
#define PERIOD 5003U

enum {
    COUNTER,
    RELOAD,
    CONTROL
};

static void (*volatile pending)(void);
static volatile uint32_t latest;
static uint32_t earliest = UINT32_MAX;

static uint32_t counts_in(uint32_t instructions)
{
    return (instructions * 1024U) / 25U;
}

rtems_id start_task(rtems_task_priority priority, rtems_task_entry entry,
                    rtems_task_argument argument)
{
    rtems_id id = RTEMS_ID_NONE;

    MUST(rtems_task_create(NAME, priority, 0U, RTEMS_PREEMPT, RTEMS_FLOATING_POINT, &id));
    MUST(rtems_task_start(id, entry, argument));
    return id;
}

static rtems_task run_helper(rtems_task_argument unused)
{
    (void)unused;
    for (;;) {
        void (*const help)(void) = pending;

        if (help != NULL) {
            pending = NULL;
            help();
        }
    }
}

void background_start(void)
{
    CLOCK[CONTROL] = 0U;
    (void)start_task(INIT_PRIORITY + 1U, run_helper, 0U);
}

void when_init_waits(void (*help)(void))
{
    pending = help;
}

void tick(void)
{
    (void)rtems_interrupt_raise(CLOCK_LINE);
}

void tick_after(uint32_t instructions)
{
    CLOCK[RELOAD] = counts_in(instructions);
    CLOCK[CONTROL] = ONCE;
}

static rtems_task run_sampler(rtems_task_argument unused)
{
    (void)unused;
    for (;;) {
        const rtems_interval due = rtems_clock_get_ticks_since_boot() + 1U;

        MUST(rtems_task_wake_after(1U));
        const uint32_t counts = counts_in(PERIOD) - CLOCK[COUNTER];
        const uint32_t late =
            ((counts * 25U) / 1024U) + (PERIOD * (rtems_clock_get_ticks_since_boot() - due));

        earliest = (late < earliest) ? late : earliest;
        latest = (late > latest) ? late : latest;
    }
}

void sampler_start(void)
{
    (void)start_task(1U, run_sampler, 0U);
    CLOCK[RELOAD] = counts_in(PERIOD);
    CLOCK[CONTROL] = PERIODIC;
    MUST(rtems_task_wake_after(10U));
}

uint32_t sampler_take(void)
{
    const uint32_t late = latest;

    latest = 0U;
    return (late > earliest) ? (late - earliest) : 0U;
}
