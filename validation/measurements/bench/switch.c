/*
 * Instruction counts of synchronization, task switches, interrupts and malloc.
 *
 * An ordinary RTEMS application for LEON3.  Run it with "-icount shift=10,sleep=off": one
 * instruction then lasts 1024 ns, which the second GPTIMER unit resolves exactly.  Each line is
 * "name value", the value being the most of 8 rounds.  A row that ends in "switch" runs from before
 * the call in one task to the first statement of the next task, window traps included.
 * Define TODAY to leave out what Cadastre does not have yet.
 */
#include <rtems.h>
#include <rtems/bspIo.h>
#ifndef TODAY
#include <stdlib.h>
#endif

#define GPTIMER ((volatile uint32_t *)0x80000300u)
enum {
    SCALER,
    SCALER_RELOAD,
    TICK_CONTROL = 6,
    COUNTER = 8,
    RELOAD,
    CONTROL
};

/*
 * The clock stays on, and the second unit is never restarted, because RTEMS keeps its time with
 * both and reads it at every switch.  Without the scaler a tick comes every 6103 instructions.
 */
#define TICK 250000u
#define ROUNDS 8u
#define NAME rtems_build_name('S', 'W', 'C', 'H')
#define FOREVER RTEMS_NO_TIMEOUT
#define STAMP_LINE 4u
#define WAKE_LINE 5u

typedef struct {
    uint32_t calls, sum, max;
} tally;

static volatile uint32_t arrived, left;
static uint32_t empty_cost;
static uint32_t errors;
static rtems_id partner;

/* The timer runs at 40 MHz: 40.96 ticks an instruction. */
static uint32_t instructions(uint32_t ticks)
{
    return (ticks * 25u + 512u) / 1024u;
}

static void record(tally *t, uint32_t ticks)
{
    uint32_t count = instructions(ticks) - empty_cost;
    t->calls++;
    t->sum += count;
    if (count > t->max)
        t->max = count;
}

#define TIMED(t, statement)                                                                        \
    do {                                                                                           \
        uint32_t before_ = GPTIMER[COUNTER];                                                       \
        statement;                                                                                 \
        record(t, before_ - GPTIMER[COUNTER]);                                                     \
    } while (0)

/* Until the other side sets `arrived`, and from its setting `left` until this side goes on. */
#define THERE_AND_BACK(there, back, statement)                                                     \
    do {                                                                                           \
        uint32_t before_ = GPTIMER[COUNTER];                                                       \
        statement;                                                                                 \
        uint32_t after_ = GPTIMER[COUNTER];                                                        \
        record(there, before_ - arrived);                                                          \
        record(back, left - after_);                                                               \
    } while (0)

#define AWAITED(statement)                                                                         \
    do {                                                                                           \
        left = GPTIMER[COUNTER];                                                                   \
        statement;                                                                                 \
        arrived = GPTIMER[COUNTER];                                                                \
    } while (0)

/* Each round starts just after a tick, and ends before the next. */
#define EACH_ROUND                                                                                 \
    for (uint32_t round = 0; round < ROUNDS && (must(rtems_task_wake_after(1)), true); round++)
#define APART static __attribute__((noinline)) void

static void must(rtems_status_code sc)
{
    errors += sc == RTEMS_SUCCESSFUL ? 0u : 1u;
}

static void report(const char *name, const tally *t)
{
    printk("%s %u\n", name, (unsigned)t->max);
}

static void start_partner(rtems_task_priority priority, rtems_task_entry entry, rtems_id object)
{
    if (partner != 0)
        must(rtems_task_delete(partner));
    must(rtems_task_create(NAME, priority, RTEMS_MINIMUM_STACK_SIZE, RTEMS_DEFAULT_MODES,
                           RTEMS_DEFAULT_ATTRIBUTES, &partner));
    must(rtems_task_start(partner, entry, object));
}

static rtems_task await_events(rtems_task_argument unused)
{
    rtems_event_set events;
    rtems_status_code sc;

    for ((void)unused;; must(sc))
        AWAITED(sc = rtems_event_receive(RTEMS_EVENT_0, RTEMS_WAIT, FOREVER, &events));
}

APART events(void)
{
    tally unawaited = {0}, pending = {0}, wakes_lower = {0}, there = {0}, back = {0};
    rtems_id self = rtems_task_self();
    rtems_event_set set;
    rtems_status_code sc;

    start_partner(20, await_events, 0);
    must(rtems_task_wake_after(2));
    EACH_ROUND
    {
        TIMED(&unawaited, sc = rtems_event_send(partner, RTEMS_EVENT_1));
        must(sc);
        must(rtems_event_send(self, RTEMS_EVENT_1));
        TIMED(&pending, sc = rtems_event_receive(RTEMS_EVENT_1, RTEMS_WAIT, FOREVER, &set));
        must(sc);
        TIMED(&wakes_lower, sc = rtems_event_send(partner, RTEMS_EVENT_0));
        must(sc);
    }
    start_partner(5, await_events, 0);
    EACH_ROUND
    {
        THERE_AND_BACK(&there, &back, sc = rtems_event_send(partner, RTEMS_EVENT_0));
        must(sc);
    }
    report("event.send", &unawaited);
    report("event.send_wakes_lower", &wakes_lower);
    report("event.send_switch", &there);
    report("event.receive", &pending);
    report("event.receive_switch", &back);
}

static void stamp(void *unused)
{
    arrived = GPTIMER[COUNTER];
    (void)unused;
}

static void wake(void *unused)
{
    (void)unused, (void)rtems_event_send(partner, RTEMS_EVENT_0);
}

APART interrupts(void)
{
    tally handler = {0}, whole = {0}, task = {0}, ignored = {0};
    rtems_status_code sc;

    start_partner(5, await_events, 0);
    must(rtems_interrupt_handler_install(STAMP_LINE, "stamp", RTEMS_INTERRUPT_UNIQUE, stamp, NULL));
    must(rtems_interrupt_handler_install(WAKE_LINE, "wake", RTEMS_INTERRUPT_UNIQUE, wake, NULL));
    EACH_ROUND
    {
        THERE_AND_BACK(&handler, &ignored, sc = rtems_interrupt_raise(STAMP_LINE));
        must(sc);
        TIMED(&whole, sc = rtems_interrupt_raise(STAMP_LINE));
        must(sc);
        THERE_AND_BACK(&task, &ignored, sc = rtems_interrupt_raise(WAKE_LINE));
        must(sc);
    }
    report("interrupt.to_handler", &handler);
    report("interrupt.and_return", &whole);
    report("interrupt.to_task", &task);
}

static rtems_task keep_yielding(rtems_task_argument unused)
{
    for ((void)unused;;)
        AWAITED((void)rtems_task_wake_after(RTEMS_YIELD_PROCESSOR));
}

APART yields(void)
{
    tally there = {0}, ignored = {0};

    start_partner(10, keep_yielding, 0);
    EACH_ROUND THERE_AND_BACK(&there, &ignored, (void)rtems_task_wake_after(RTEMS_YIELD_PROCESSOR));
    start_partner(5, await_events, 0);
    report("task.yield_switch", &there);
}

/* What a tick with nothing due takes from a task that only watches the timer. */
APART idle_ticks(void)
{
    uint32_t least = UINT32_MAX, most = 0;

    EACH_ROUND
    {
        uint32_t before = GPTIMER[COUNTER], gap = 0, usual;
        do {
            uint32_t after = GPTIMER[COUNTER];
            usual = gap, gap = before - after, before = after;
        } while (gap < 1000u);
        gap = instructions(gap) - instructions(usual);
        if (gap < least)
            least = gap;
        if (gap > most)
            most = gap;
        must(rtems_task_wake_after(
            1)); /* three ticks a round, so that each of a second's four is seen */
    }
    printk("tick.idle.min %u\ntick.idle.max %u\n", (unsigned)least, (unsigned)most);
}

#ifndef TODAY
static rtems_task await_semaphore(rtems_task_argument id)
{
    rtems_status_code sc;

    for (;; must(sc))
        AWAITED(sc = rtems_semaphore_obtain(id, RTEMS_WAIT, FOREVER));
}

static rtems_task await_mutex(rtems_task_argument id)
{
    rtems_status_code sc;

    for (;; must(sc), must(rtems_semaphore_release(id))) {
        must(rtems_task_suspend(RTEMS_SELF));
        AWAITED(sc = rtems_semaphore_obtain(id, RTEMS_WAIT, FOREVER));
    }
}

APART uncontended(const char *name, rtems_id id)
{
    tally obtain = {0}, release = {0};
    rtems_status_code sc;

    EACH_ROUND
    {
        TIMED(&obtain, sc = rtems_semaphore_obtain(id, RTEMS_WAIT, FOREVER));
        must(sc);
        TIMED(&release, sc = rtems_semaphore_release(id));
        must(sc);
    }
    printk("%s.obtain %u\n%s.release %u\n", name, (unsigned)obtain.max, name,
           (unsigned)release.max);
}

APART semaphores(void)
{
    tally there = {0}, back = {0};
    rtems_status_code sc;
    rtems_id id = 0;

    must(rtems_semaphore_create(NAME, 1, RTEMS_COUNTING_SEMAPHORE | RTEMS_PRIORITY, 0, &id));
    uncontended("semaphore", id);
    start_partner(5, await_semaphore, id);
    EACH_ROUND
    {
        THERE_AND_BACK(&there, &back, sc = rtems_semaphore_release(id));
        must(sc);
    }
    report("semaphore.release_switch", &there);
    report("semaphore.obtain_switch", &back);
}

APART mutexes(void)
{
    tally there = {0}, back = {0}, ignored = {0};
    rtems_status_code sc;
    rtems_id id = 0;

    must(rtems_semaphore_create(
        NAME, 1, RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY | RTEMS_INHERIT_PRIORITY, 0, &id));
    uncontended("mutex", id);
    start_partner(5, await_mutex, id);
    EACH_ROUND
    {
        must(rtems_semaphore_obtain(id, RTEMS_WAIT, FOREVER));
        THERE_AND_BACK(&ignored, &back, sc = rtems_task_resume(partner));
        must(sc);
        THERE_AND_BACK(&there, &ignored, sc = rtems_semaphore_release(id));
        must(sc);
    }
    report("mutex.release_switch", &there);
    report("mutex.obtain_switch", &back);
}

static rtems_task await_messages(rtems_task_argument id)
{
    uint32_t message[4];
    rtems_status_code sc;
    size_t size;

    for (;; must(sc))
        AWAITED(sc = rtems_message_queue_receive(id, message, &size, RTEMS_WAIT, FOREVER));
}

APART messages(void)
{
    tally send = {0}, receive = {0}, there = {0}, back = {0};
    uint32_t message[4] = {0};
    rtems_status_code sc;
    rtems_id id = 0;
    size_t size;

    must(rtems_message_queue_create(NAME, 4, sizeof(message), RTEMS_FIFO, &id));
    EACH_ROUND
    {
        TIMED(&send, sc = rtems_message_queue_send(id, message, sizeof(message)));
        must(sc);
        TIMED(&receive, sc = rtems_message_queue_receive(id, message, &size, RTEMS_WAIT, FOREVER));
        must(sc);
    }
    start_partner(5, await_messages, id);
    EACH_ROUND
    {
        THERE_AND_BACK(&there, &back, sc = rtems_message_queue_send(id, message, sizeof(message)));
        must(sc);
    }
    report("message.send", &send);
    report("message.receive", &receive);
    report("message.send_switch", &there);
    report("message.receive_switch", &back);
}

static void never(rtems_id id, void *unused)
{
    (void)id, (void)unused, errors++;
}

APART timers(void)
{
    tally fire = {0}, cancel = {0};
    rtems_status_code sc;
    rtems_id id = 0;

    must(rtems_timer_create(NAME, &id));
    EACH_ROUND
    {
        TIMED(&fire, sc = rtems_timer_fire_after(id, 100, never, NULL));
        must(sc);
        TIMED(&cancel, sc = rtems_timer_cancel(id));
        must(sc);
    }
    report("timer.fire_after", &fire);
    report("timer.cancel", &cancel);
}

static uint32_t next_random(void)
{
    static uint32_t state = 2463534242u;

    state ^= state << 13;
    state ^= state >> 17;
    return state ^= state << 5;
}

/* 60,000 random calls over 1000 slots, of 8 to 512 bytes.  Last, because it stops the clock. */
APART churn(void)
{
    static void *slot[1000];
    tally get = {0}, put = {0};

    GPTIMER[TICK_CONTROL] = 0u;
    for (uint32_t step = 0; step < 60000u; step++) {
        void **s = &slot[next_random() % 1000u], *block = *s;
        if (block == NULL) {
            uint32_t bytes = 8u + next_random() % 505u;
            __asm__ volatile("" : "+r"(bytes)); /* keeps the division out of the timed part */
            TIMED(&get, block = malloc(bytes));
            errors += block == NULL;
            *s = block;
        } else {
            TIMED(&put, free(block));
            *s = NULL;
        }
    }
    printk("malloc.mean %u\nmalloc.max %u\n", (unsigned)(get.sum / get.calls), (unsigned)get.max);
    printk("free.mean %u\nfree.max %u\n", (unsigned)(put.sum / put.calls), (unsigned)put.max);
}
#endif

static rtems_task Init(rtems_task_argument unused)
{
    tally empty = {0};

    (void)unused;
    GPTIMER[SCALER_RELOAD] = 0u;
    GPTIMER[SCALER] = 0u;
    GPTIMER[RELOAD] = 0xffffffffu;
    GPTIMER[CONTROL] = 7u;
    must(rtems_task_wake_after(4));
    TIMED(&empty, (void)0);
    empty_cost = empty.max;

    events();
    yields();
    interrupts();
    idle_ticks();
#ifndef TODAY
    semaphores();
    mutexes();
    messages();
    timers();
    churn();
#endif
    printk("errors %u\n", (unsigned)errors);
    rtems_shutdown_executive(errors);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MICROSECONDS_PER_TICK TICK
#define CONFIGURE_MAXIMUM_TASKS 2
#ifndef TODAY
#define CONFIGURE_MAXIMUM_SEMAPHORES 2
#define CONFIGURE_MAXIMUM_MESSAGE_QUEUES 1
#define CONFIGURE_MESSAGE_BUFFER_MEMORY CONFIGURE_MESSAGE_BUFFERS_FOR_QUEUE(4, 16)
#define CONFIGURE_MAXIMUM_TIMERS 1
#endif
#define CONFIGURE_INIT_TASK_PRIORITY 10
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_DEFAULT_MODES
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
