#include "interrupts/sweep.h"

#include <rtems/bspIo.h>

#include "interrupts/timer.h"

#define GO RTEMS_EVENT_30
#define NEVER RTEMS_EVENT_31
#define WHEEL_SLOTS 64U

typedef enum {
    BEFORE,
    DURING,
    AFTER
} phase;

rtems_id caller;

static rtems_id rival;
static const race *current;
static uint32_t depth;
static uint32_t offset;
static volatile phase progress;
static volatile phase progress_at_landing;
static volatile bool has_landed;
static volatile bool rival_has_run;

static struct {
    uint32_t sweeps;
    uint32_t landings;
    uint32_t longest_masked;
} totals;

void sweep_require(bool held)
{
    if (!held && (current != NULL)) {
        printk("@@ fail in %s, with %u windows, at offset %u, PC %p\n", current->name,
               (unsigned)depth, (unsigned)offset, (const void *)timer_last_landing().pc);
    }
    validation_require(held);
}

rtems_id start_task(rtems_task_priority priority, rtems_attribute attributes,
                    rtems_task_entry entry, rtems_task_argument argument)
{
    rtems_id id = RTEMS_ID_NONE;

    MUST(rtems_task_create(rtems_build_name('R', 'A', 'C', 'E'), priority, 0U, RTEMS_PREEMPT,
                           attributes, &id));
    MUST(rtems_task_start(id, entry, argument));
    return id;
}

static void wait_for(rtems_event_set event)
{
    rtems_event_set received = 0U;

    MUST(rtems_event_receive(event, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &received));
}

void park(void)
{
    wait_for(NEVER);
    FAIL("a parked task ran");
}

void tick(void)
{
    (void)rtems_interrupt_raise(CLOCK_LINE);
}

static __attribute__((noinline)) void descend(step function, uint32_t frames)
{
    if (frames > 1U) {
        descend(function, frames - 1U);
    } else if (function != NULL) {
        function();
    }
    __asm__ volatile(""); /* Keeps the frame. */
}

__attribute__((noinline)) void call_at_depth(step function, uint32_t windows)
{
    /* This pushes every earlier window out to the stack. */
    descend(NULL, WINDOW_DEPTHS);
    if (windows > 1U) {
        descend(function, windows - 1U);
    } else {
        function();
    }
    __asm__ volatile("");
}

static void fire_and_act(void)
{
    timer_fire_after(offset);
    progress = DURING;
    current->act();
    if (has_landed && (current->rival != NULL)) {
        /* Work that an interrupt posts during a call may not wait for the next call. */
        EXPECT(rival_has_run);
    }
    progress = AFTER;
}

static rtems_task run_caller(rtems_task_argument unused)
{
    (void)unused;
    for (;;) {
        wait_for(GO);
        call_at_depth(fire_and_act, depth);
    }
}

static rtems_task run_rival(rtems_task_argument unused)
{
    (void)unused;
    for (;;) {
        wait_for(GO);
        current->rival();
        rival_has_run = true;
    }
}

static void on_timer(void *unused)
{
    (void)unused;
    progress_at_landing = progress;
    has_landed = true;
    if (current->interrupt != NULL) {
        current->interrupt();
    }
    if (current->rival != NULL) {
        MUST(rtems_event_send(rival, GO));
    }
}

void sweep_start(void)
{
    MUST(rtems_interrupt_handler_install(TIMER_LINE, "sweep", RTEMS_INTERRUPT_UNIQUE, on_timer,
                                         NULL));
    timer_calibrate_probe();
    rival = start_task(RIVAL_PRIORITY, RTEMS_FLOATING_POINT, run_rival, 0U);
    caller = start_task(CALLER_PRIORITY, RTEMS_FLOATING_POINT, run_caller, 0U);
}

static bool writes_psr(uint32_t instruction)
{
    return (instruction & 0xC1F80000U) == 0x81880000U;
}

/* Whether `to` is the very next place after `from` at which an interrupt can be taken. */
static bool follows(landing from, landing to)
{
    const uint32_t instruction = *from.pc;
    const bool annuls = (instruction & 0xE0C00000U) == 0x20800000U;
    const uint32_t *const target = &from.pc[(int32_t)(instruction << 10U) >> 10U];

    if (to.pc == from.next_pc) {
        return true;
    }
    if (annuls && ((to.pc == &from.next_pc[1]) || (to.pc == target))) {
        return true;
    }
    /* Interrupts were being masked, or had just been unmasked and let another one in. */
    return writes_psr(instruction) || writes_psr(from.pc[-1]);
}

static landing run_round(void)
{
    progress = BEFORE;
    has_landed = false;
    rival_has_run = false;
    /* The uptime keeps a timeout in the first slot of the wheel, which would lengthen a round. */
    while (((rtems_clock_get_ticks_since_boot() % WHEEL_SLOTS) - 1U) >= (WHEEL_SLOTS / 2U)) {
        tick();
    }
    current->prepare();
    MUST(rtems_event_send(caller, GO));
    progress = AFTER;
    while (!has_landed) {
    }
    EXPECT(rival_has_run == (current->rival != NULL));
    current->verify();
    return timer_last_landing();
}

void run_once(const race *subject, uint32_t windows)
{
    current = subject;
    depth = windows;
    offset = 1U;
    (void)run_round();
}

void run_once_at(const race *subject, uint32_t instructions)
{
    current = subject;
    depth = 1U;
    offset = instructions;
    (void)run_round();
    EXPECT(progress_at_landing == DURING);
}

void sweep(const race *subject, uint32_t windows)
{
    uint32_t masked = 1U;

    run_once(subject, windows);
    landing previous = timer_last_landing();

    EXPECT(progress_at_landing == BEFORE);
    while (progress_at_landing != AFTER) {
        offset++;
        const landing next = run_round();

        if ((next.pc == previous.pc) && (next.next_pc == previous.next_pc)) {
            masked++;
        } else {
            EXPECT(follows(previous, next));
            masked = 1U;
            totals.landings++;
        }
        if (masked > totals.longest_masked) {
            totals.longest_masked = masked;
        }
        previous = next;
    }
    totals.sweeps++;
    current = NULL;
}

void sweep_every_depth(const race *subject)
{
    for (uint32_t windows = 1U; windows <= WINDOW_DEPTHS; windows++) {
        sweep(subject, windows);
    }
}

void report_sweeps(void)
{
    FIGURE("sweeps", totals.sweeps, "in all");
    FIGURE("interrupted", totals.landings, "instructions");
    CHECK_AT_MOST(totals.longest_masked, MOST_MASKED);
    totals.sweeps = 0U;
    totals.landings = 0U;
    totals.longest_masked = 0U;
}
