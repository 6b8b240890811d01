/*
 * Observable behaviour of semaphores, message queues, timers, periods, barriers and the rest of
 * the task, clock and interrupt calls, one "case result" line each.  An ordinary RTEMS application
 * for any board with a spare interrupt line.  classic.tsv holds the results of RTEMS itself.
 *
 * Init has the lowest priority, so a helper that it asks for a call has finished or blocked by
 * the next statement.  A result in brackets lists what ended, in order: "A" is a success of helper
 * A, "A:TIMEOUT" a failure, "I" is Init and "H" the interrupt handler.
 */
#include <rtems.h>
#include <rtems/bspIo.h>

#define NAME rtems_build_name('C', 'L', 'A', 'S')
#define FOREVER RTEMS_NO_TIMEOUT
#define SOON 10u /* ticks: far longer than any run of statements here */
#define STACK RTEMS_MINIMUM_STACK_SIZE
#define NO_ID 0x7fu
#define LINE 5u
#define BINARY RTEMS_BINARY_SEMAPHORE
#define INHERIT (BINARY | RTEMS_PRIORITY | RTEMS_INHERIT_PRIORITY)
#define CEILING (BINARY | RTEMS_PRIORITY | RTEMS_PRIORITY_CEILING)
#ifndef TICK
#define TICK 10000u /* microseconds; any tick of 4000 instructions or more gives the same rows */
#endif

typedef rtems_status_code (*call)(rtems_id);
typedef struct {
    rtems_id task;
    call what;
    rtems_id object;
} job;
enum {
    A,
    B,
    C,
    HELPERS
};

static job helper[HELPERS], interrupt;
static char trace[128];
static volatile unsigned traced;

static void status(const char *name, rtems_status_code sc)
{
    printk("%s %s\n", name, rtems_status_text(sc));
}
static void number(const char *name, uintptr_t value)
{
    printk("%s %u\n", name, (unsigned)value);
}
static void fact(const char *name, bool holds)
{
    printk("%s %s\n", name, holds ? "yes" : "no");
}

static void append(const char *text)
{
    while (*text != '\0' && traced < sizeof(trace) - 1)
        trace[traced++] = *text++;
}

static void note(const char *text)
{
    append(traced > 0 ? "," : ""), append(text);
}

static void note_status(const char *who, rtems_status_code sc)
{
    note(who);
    if (sc != RTEMS_SUCCESSFUL)
        append(":"), append(rtems_status_text(sc) + sizeof("RTEMS"));
}

static void note_number(uint32_t value)
{
    char digits[11] = "", *first = &digits[10];
    do
        *--first = (char)('0' + value % 10);
    while ((value /= 10) != 0);
    note(first);
}

static void forget(void)
{
    traced = 0;
}

static void show(const char *name)
{
    trace[traced] = '\0', forget();
    printk("%s [%s]\n", name, trace);
}

static rtems_interval now(void)
{
    return rtems_clock_get_ticks_since_boot();
}
static void rest(rtems_interval ticks)
{
    (void)rtems_task_wake_after(ticks);
}
static rtems_interval fresh_tick(void)
{
    return rest(1), now();
}

static rtems_id spawn(rtems_task_priority priority, rtems_mode mode, rtems_task_entry entry,
                      rtems_task_argument argument)
{
    rtems_id task = 0;
    (void)rtems_task_create(NAME, priority, STACK, mode, 0, &task);
    (void)rtems_task_start(task, entry, argument);
    return task;
}

static rtems_task obey(rtems_task_argument who)
{
    const char tag[] = {(char)('A' + who), '\0'};
    rtems_event_set events;

    while (rtems_event_receive(RTEMS_EVENT_0, RTEMS_WAIT, FOREVER, &events) == RTEMS_SUCCESSFUL)
        note_status(tag, helper[who].what(helper[who].object));
}

static void ask(int who, call what, rtems_id object)
{
    helper[who].what = what, helper[who].object = object;
    (void)rtems_event_send(helper[who].task, RTEMS_EVENT_0);
}

static void ask_all(call what, rtems_id id)
{
    ask(A, what, id), ask(B, what, id), ask(C, what, id);
}

static void set_priority(int who, rtems_task_priority priority)
{
    (void)rtems_task_set_priority(helper[who].task, priority, &priority);
}

static void rank(rtems_task_priority a, rtems_task_priority b, rtems_task_priority c)
{
    set_priority(A, a), set_priority(B, b), set_priority(C, c), forget();
}

static rtems_task_priority priority_of(rtems_id task)
{
    rtems_task_priority priority = 0;
    (void)rtems_task_set_priority(task, RTEMS_CURRENT_PRIORITY, &priority);
    return priority;
}

static void note_priority(rtems_id task)
{
    note_number(priority_of(task));
}
static void handler(void *j)
{
    note_status("H", ((job *)j)->what(((job *)j)->object));
}

static void in_handler(call what, rtems_id object)
{
    interrupt.what = what, interrupt.object = object;
    (void)rtems_interrupt_raise(LINE), rest(2);
}

static rtems_id semaphore(uint32_t count, rtems_attribute kind, rtems_task_priority ceiling)
{
    rtems_id id = 0;
    (void)rtems_semaphore_create(NAME, count, kind, ceiling, &id);
    return id;
}

static rtems_status_code take(rtems_id id)
{
    return rtems_semaphore_obtain(id, RTEMS_WAIT, FOREVER);
}
static rtems_status_code take_soon(rtems_id id)
{
    return rtems_semaphore_obtain(id, RTEMS_WAIT, SOON);
}
static rtems_status_code take_now(rtems_id id)
{
    return rtems_semaphore_obtain(id, RTEMS_NO_WAIT, 0);
}
static rtems_status_code give(rtems_id id)
{
    return rtems_semaphore_release(id);
}
static rtems_status_code drop(rtems_id id)
{
    return rtems_semaphore_delete(id);
}
static rtems_status_code pass(rtems_id id)
{
    return take(id), give(id);
}

static void semaphore_objects(void)
{
    rtems_id first, second, id = 0;

    status("sem.name_before_id", rtems_semaphore_create(0, 1, 0, 0, NULL));
    status("sem.id_before_kind", rtems_semaphore_create(NAME, 1, RTEMS_INHERIT_PRIORITY, 0, NULL));
    status("sem.kind_before_count",
           rtems_semaphore_create(NAME, 2, INHERIT & ~RTEMS_PRIORITY, 0, &id));
    status("sem.inherit_counting", rtems_semaphore_create(NAME, 1, INHERIT & ~BINARY, 0, &id));
    status("sem.inherit_and_ceiling", rtems_semaphore_create(NAME, 1, INHERIT | CEILING, 9, &id));
    first = semaphore(0, 0, 0), second = semaphore(0, 0, 0);
    printk("sem.first_id %x\n", (unsigned)first);
    status("sem.count_before_too_many", rtems_semaphore_create(NAME, 2, BINARY, 0, &id));
    status("sem.too_many_before_ceiling", rtems_semaphore_create(NAME, 1, CEILING, 256, &id));
    (void)rtems_semaphore_ident(NAME, RTEMS_SEARCH_ALL_NODES, &id);
    fact("sem.ident_lowest_index", id == first);
    drop(first), drop(second);
    status("sem.obtain_deleted", take_now(first));
    status("sem.ceiling_256", rtems_semaphore_create(NAME, 1, CEILING, 256, &id));
}

static void semaphore_counts(void)
{
    rtems_id s = semaphore(2, RTEMS_COUNTING_SEMAPHORE, 0);
    rtems_interval start;

    ask_all(take_now, s);
    show("sem.count_of_2");
    start = fresh_tick();
    note_status("I", take_soon(s)), note_number(now() - start);
    show("sem.timeout_and_ticks");
    drop(s), s = semaphore(UINT32_MAX, RTEMS_COUNTING_SEMAPHORE, 0);
    status("sem.count_overflows", give(s));
    drop(s), s = semaphore(1, RTEMS_SIMPLE_BINARY_SEMAPHORE, 0);
    ask(A, give, s), ask(B, take_now, s), ask(B, take_now, s), ask(C, give, s);
    show("sem.simple_no_count_nesting_or_owner");
    drop(s);
}

static void semaphore_waiting(void)
{
    rtems_id fifo = semaphore(0, RTEMS_FIFO, 0), ranked = semaphore(0, RTEMS_PRIORITY, 0);

    rank(30, 10, 10);
    ask_all(take, fifo), give(fifo), give(fifo), give(fifo);
    show("sem.fifo");
    ask_all(take, ranked), give(ranked), give(ranked), give(ranked);
    show("sem.priority");
    ask_all(take, ranked), set_priority(A, 5), give(ranked), give(ranked), give(ranked);
    show("sem.priority_raised");
    rank(30, 10, 20);
    ask_all(take, fifo), note_status("I", rtems_semaphore_flush(fifo));
    show("sem.flush");
    ask(A, take, fifo), in_handler(give, fifo);
    show("sem.handler_releases");
    give(fifo), in_handler(take_now, fifo), in_handler(take_now, fifo);
    show("sem.handler_obtains_twice");
    ask_all(take, fifo), note_status("I", drop(fifo));
    show("sem.delete_with_waiters");
    drop(ranked);
}

static void mutexes(void)
{
    rtems_id m = semaphore(0, BINARY | RTEMS_PRIORITY, 0);

    rank(30, 20, 10);
    ask(A, take_now, m), ask(B, give, m);
    show("mutex.creator_owns");
    status("mutex.delete_held", drop(m));
    take(m), ask(A, pass, m);
    number("mutex.plain_owner_priority", priority_of(RTEMS_SELF));
    note_status("I", give(m)), note_status("I", give(m)), note_status("I", give(m));
    show("mutex.taken_twice_released_thrice");
    drop(m);
}

static void inheritance(void)
{
    rtems_id m = semaphore(1, INHERIT, 0), n = semaphore(1, INHERIT, 0);
    rtems_task_priority old;

    rank(30, 20, 10);
    take(m), ask(A, pass, m), ask(B, pass, m);
    number("inherit.highest_waiter", priority_of(RTEMS_SELF));
    set_priority(A, 5), note_priority(RTEMS_SELF);
    set_priority(A, 30), note_priority(RTEMS_SELF);
    show("inherit.waiter_raised_then_lowered");
    (void)rtems_task_set_priority(RTEMS_SELF, 90, &old);
    note_number(old), note_priority(RTEMS_SELF);
    give(m), note_priority(RTEMS_SELF);
    show("inherit.owner_sets_90_then_releases");
    (void)rtems_task_set_priority(RTEMS_SELF, 100, &old);
    take(m), take(n), ask(A, pass, m), ask(C, pass, n);
    give(n), note_priority(RTEMS_SELF), give(m), note_priority(RTEMS_SELF);
    show("inherit.two_held");
    take(m), ask(A, pass, m), ask(C, take_soon, m);
    note_priority(RTEMS_SELF), rest(2 * SOON), note_priority(RTEMS_SELF);
    show("inherit.waiter_times_out");
    give(m), ask(A, take, m), ask(C, take, m), forget();
    (void)rtems_task_delete(helper[C].task);
    number("inherit.waiter_deleted", priority_of(helper[A].task));
    helper[C].task = spawn(10, RTEMS_PREEMPT, obey, C);
    ask(B, take, n), ask(B, pass, m), ask(C, pass, n), forget();
    note_priority(helper[A].task), note_priority(helper[B].task);
    show("inherit.chain");
    ask(A, take, n);
    show("inherit.deadlock");
    ask(A, give, m), ask(B, give, n);
    show("inherit.chain_unwinds");
    drop(m), drop(n);
}

static void ceilings(void)
{
    rtems_id m = semaphore(1, CEILING, 20), id;

    rank(30, 20, 10);
    ask(C, take, m), ask(B, pass, m);
    show("ceiling.above_and_at");
    take(m), ask(A, pass, m), note_priority(RTEMS_SELF);
    give(m), note_priority(RTEMS_SELF);
    show("ceiling.raises_and_restores");
    ask(B, take, m), ask(A, take, m), ask(B, give, m), note_priority(helper[A].task);
    show("ceiling.raises_next_owner");
    ask(A, give, m), drop(m), forget();
    status("ceiling.created_held_from_above", rtems_semaphore_create(NAME, 0, CEILING, 101, &id));
}

static rtems_id queue(rtems_attribute discipline)
{
    rtems_id id = 0;
    (void)rtems_message_queue_create(NAME, 3, 5, discipline, &id);
    return id;
}

/* Notes the text that it receives. */
static rtems_status_code receive(rtems_id id, rtems_option option, rtems_interval timeout)
{
    char text[8] = "";
    size_t size;
    rtems_status_code sc = rtems_message_queue_receive(id, text, &size, option, timeout);

    if (sc == RTEMS_SUCCESSFUL)
        note(text), note_number(size);
    return sc;
}

static rtems_status_code listen(rtems_id id)
{
    return receive(id, RTEMS_WAIT, FOREVER);
}
static rtems_status_code glance(rtems_id id)
{
    return receive(id, RTEMS_NO_WAIT, 0);
}
static rtems_status_code say(rtems_id id)
{
    return rtems_message_queue_send(id, "hi", 2);
}

static void queue_objects(void)
{
    static RTEMS_MESSAGE_QUEUE_BUFFER(5) storage[3];
    rtems_message_queue_config config = {.name = NAME,
                                         .maximum_pending_messages = 3,
                                         .maximum_message_size = 5,
                                         .storage_area = storage};
    rtems_id q = queue(RTEMS_FIFO), id;

    printk("queue.first_id %x\n", (unsigned)q);
    status("queue.name_before_id", rtems_message_queue_create(0, 0, 0, 0, NULL));
    status("queue.id_before_count", rtems_message_queue_create(NAME, 0, 0, 0, NULL));
    status("queue.count_before_size", rtems_message_queue_create(NAME, 0, 0, 0, &id));
    status("queue.size_before_too_many", rtems_message_queue_create(NAME, 1, 0, 0, &id));
    status("queue.too_many", rtems_message_queue_create(NAME, 1, 1, 0, &id));
    (void)rtems_message_queue_delete(q);
    status("queue.no_memory", rtems_message_queue_create(NAME, 1024, 1024 * 1024, 0, &id));
    status("queue.send_buffer_before_id", rtems_message_queue_send(NO_ID, NULL, 1));
    config.storage_size = sizeof(storage) + 1;
    status("queue.construct_storage_too_large", rtems_message_queue_construct(&config, &q));
    config.storage_size = sizeof(storage);
    note_status("I", rtems_message_queue_construct(&config, &q)), say(q), glance(q);
    show("queue.construct");
    (void)rtems_message_queue_delete(q);
}

static void queue_messages(void)
{
    rtems_id q = queue(RTEMS_FIFO);
    uint32_t count = 0;

    (void)rtems_message_queue_send(q, "first", 5), (void)rtems_message_queue_send(q, "x", 0);
    (void)rtems_message_queue_urgent(q, "now", 3);
    status("queue.urgent_when_full", rtems_message_queue_urgent(q, "x", 1));
    status("queue.size_before_full", rtems_message_queue_send(q, "second", 6));
    glance(q), glance(q), glance(q), note_status("I", glance(q));
    show("queue.urgent_full_size_empty_none");
    status("queue.timeout", receive(q, RTEMS_WAIT, 2));
    say(q), say(q);
    (void)rtems_message_queue_get_number_pending(q, &count), note_number(count);
    (void)rtems_message_queue_flush(q, &count), note_number(count);
    (void)rtems_message_queue_get_number_pending(q, &count), note_number(count);
    show("queue.pending_flushed_pending");
    (void)rtems_message_queue_broadcast(q, "all", 3, &count);
    note_number(count), note_status("I", glance(q));
    show("queue.broadcast_to_nobody");
    in_handler(say, q), in_handler(glance, q);
    show("queue.handler_sends_and_receives");
    (void)rtems_message_queue_delete(q);
}

static void queue_waiting(void)
{
    rtems_id q = queue(RTEMS_FIFO);
    uint32_t count = 0;

    rank(30, 10, 20);
    ask_all(listen, q), say(q), say(q), in_handler(say, q);
    show("queue.fifo_last_from_handler");
    ask_all(listen, q), note_status("I", rtems_message_queue_delete(q));
    show("queue.delete_with_waiters");
    q = queue(RTEMS_PRIORITY);
    ask_all(listen, q), say(q), say(q), say(q);
    show("queue.priority");
    ask_all(listen, q), (void)rtems_message_queue_broadcast(q, "all", 3, &count),
        note_number(count);
    show("queue.broadcast");
    (void)rtems_message_queue_delete(q);
}

static rtems_id timer[3];
static rtems_interval armed;

static void ring(rtems_id id, void *text)
{
    (void)id, note(text), note_number(now() - armed);
}

static void ring_thrice(rtems_id id, void *text)
{
    ring(id, text);
    if (now() - armed < 6)
        (void)rtems_timer_reset(id);
}

static void tell_context(rtems_id id, void *text)
{
    (void)id, note(text);
    if (rtems_interrupt_is_in_progress())
        note("interrupt");
    else
        note_priority(RTEMS_SELF);
}

static void timers(void)
{
    status("timer.name_before_id", rtems_timer_create(0, NULL));
    for (int i = 0; i < 3; i++)
        (void)rtems_timer_create(NAME, &timer[i]);
    printk("timer.first_id %x\n", (unsigned)timer[0]);
    status("timer.too_many", rtems_timer_create(NAME, &(rtems_id){0}));
    status("timer.ticks_before_routine", rtems_timer_fire_after(NO_ID, 0, NULL, NULL));
    status("timer.routine_before_id", rtems_timer_fire_after(NO_ID, 1, NULL, NULL));
    status("timer.reset_never_armed", rtems_timer_reset(timer[0]));
    status("timer.cancel_never_armed", rtems_timer_cancel(timer[0]));
    armed = fresh_tick();
    (void)rtems_timer_fire_after(timer[2], 4, ring, "a");
    (void)rtems_timer_fire_after(timer[1], 1, ring, "b");
    (void)rtems_timer_fire_after(timer[0], 4, ring, "c");
    rest(SOON), show("timer.order_and_ticks");
    armed = fresh_tick();
    (void)rtems_timer_fire_after(timer[0], 3, ring, "old");
    (void)rtems_timer_fire_after(timer[0], 5, ring, "new");
    rest(SOON), show("timer.armed_twice");
    armed = fresh_tick();
    (void)rtems_timer_reset(timer[0]), rest(3), (void)rtems_timer_reset(timer[0]);
    rest(SOON), show("timer.reset_after_firing_and_3_later");
    armed = fresh_tick();
    (void)rtems_timer_fire_after(timer[0], 2, ring_thrice, "r");
    rest(SOON), show("timer.routine_rearms");
    (void)rtems_timer_fire_after(timer[1], SOON, ring, "cancelled");
    (void)rtems_timer_fire_after(timer[2], SOON, ring, "deleted");
    (void)rtems_timer_cancel(timer[1]), (void)rtems_timer_delete(timer[2]);
    rest(2 * SOON), show("timer.cancel_and_delete");
}

static void timer_server(void)
{
    status("server.absent_before_ticks", rtems_timer_server_fire_after(NO_ID, 0, NULL, NULL));
    status("server.priority_256", rtems_timer_initiate_server(256, STACK, 0));
    note_status("I", rtems_timer_initiate_server(RTEMS_TIMER_SERVER_DEFAULT_PRIORITY, STACK, 0));
    note_status("I", rtems_timer_initiate_server(256, STACK, 0));
    show("server.started_twice");
    armed = fresh_tick();
    (void)rtems_timer_server_fire_after(timer[0], 2, tell_context, "server");
    (void)rtems_timer_fire_after(timer[1], 2, tell_context, "plain");
    rest(SOON), show("server.order_and_context");
}

static rtems_status_code cycle(rtems_id id)
{
    return rtems_rate_monotonic_period(id, SOON);
}
static rtems_status_code peek(rtems_id id)
{
    return rtems_rate_monotonic_period(id, RTEMS_PERIOD_STATUS);
}

static void show_period(const char *name, rtems_id id)
{
    rtems_rate_monotonic_period_status s;

    (void)rtems_rate_monotonic_get_status(id, &s);
    note_status("I", peek(id)), note_number(s.state), note_number(s.postponed_jobs_count),
        show(name);
}

static void periods(void)
{
    rtems_interval start;
    rtems_id p = 0, id;

    status("period.name_before_id", rtems_rate_monotonic_create(0, NULL));
    (void)rtems_rate_monotonic_create(NAME, &p);
    printk("period.first_id %x\n", (unsigned)p);
    status("period.too_many", rtems_rate_monotonic_create(NAME, &id));
    status("period.status_null_before_id", rtems_rate_monotonic_get_status(NO_ID, NULL));
    show_period("period.new_state_postponed", p);
    ask(A, cycle, p), ask(B, peek, p), ask(C, rtems_rate_monotonic_cancel, p);
    show("period.not_owner");
    start = fresh_tick();
    for (int i = 0; i < 3; i++)
        note_status("I", cycle(p)), note_number(now() - start), rest(3);
    show("period.does_not_drift");
    show_period("period.running_state_postponed", p);
    rest(start + 4 * SOON + SOON / 2 - now());
    show_period("period.overrun_state_postponed", p);
    for (int i = 0; i < 3; i++)
        note_status("I", cycle(p));
    note_number(now() - start), show("period.catches_up");
    rest(2 * SOON), (void)rtems_rate_monotonic_cancel(p);
    show_period("period.cancelled_state_postponed", p);
    (void)rtems_rate_monotonic_delete(p);
}

static rtems_status_code meet(rtems_id id)
{
    return rtems_barrier_wait(id, FOREVER);
}

static void barriers(void)
{
    rtems_id b = 0, id;
    uint32_t released = 0;

    rank(30, 10, 20);
    (void)rtems_barrier_create(NAME, RTEMS_BARRIER_MANUAL_RELEASE, 2, &b);
    printk("barrier.first_id %x\n", (unsigned)b);
    status("barrier.id_before_count",
           rtems_barrier_create(NAME, RTEMS_BARRIER_AUTOMATIC_RELEASE, 0, NULL));
    status("barrier.count_before_too_many",
           rtems_barrier_create(NAME, RTEMS_BARRIER_AUTOMATIC_RELEASE, 0, &id));
    status("barrier.release_null_before_id", rtems_barrier_release(NO_ID, NULL));
    ask_all(meet, b), note_status("I", rtems_barrier_wait(b, 2));
    (void)rtems_barrier_release(b, &released), note_number(released);
    show("barrier.manual_ignores_count");
    ask(A, meet, b), note_status("I", rtems_barrier_delete(b));
    show("barrier.delete_with_waiter");
    (void)rtems_barrier_create(NAME, RTEMS_BARRIER_AUTOMATIC_RELEASE, 3, &b);
    ask_all(meet, b), note("again"), ask_all(meet, b);
    show("barrier.automatic_twice");
    (void)rtems_barrier_delete(b);
}

static rtems_task announce(rtems_task_argument argument)
{
    note_number(argument), note_priority(RTEMS_SELF);
    if (argument == 3)
        (void)rtems_task_restart(RTEMS_SELF, 4);
    (void)rtems_task_suspend(RTEMS_SELF);
}

static void tasks(void)
{
    static char storage[RTEMS_TASK_STORAGE_SIZE(2 * STACK, 0)] RTEMS_ALIGNED(
        RTEMS_TASK_STORAGE_ALIGNMENT);
    rtems_task_config config = {.name = NAME,
                                .storage_area = storage,
                                .storage_size = 64,
                                .maximum_thread_local_storage_size = 256};
    rtems_task_priority priority = 0;
    rtems_id task = 0, scheduler = 0;

    status("task.construct_null", rtems_task_construct(NULL, &task));
    status("task.construct_priority_before_size", rtems_task_construct(&config, &task));
    config.initial_priority = 40;
    status("task.construct_storage_64", rtems_task_construct(&config, &task));
    config.storage_size = sizeof(storage);
    (void)rtems_task_construct(&config, &task);
    status("task.restart_dormant", rtems_task_restart(task, 0));
    note_status("I", rtems_task_is_suspended(task)),
        note_status("I", rtems_task_is_suspended(helper[A].task));
    (void)rtems_task_start(task, announce, 1), note_status("I", rtems_task_is_suspended(task));
    show("task.is_suspended_dormant_waiting_suspended");
    (void)rtems_task_set_priority(task, 50, &priority), (void)rtems_task_restart(task, 2);
    show("task.restart_resumes_at_first_priority");
    (void)rtems_task_restart(task, 3);
    show("task.restart_self");
    (void)rtems_task_get_scheduler(RTEMS_SELF, &scheduler);
    (void)rtems_task_get_priority(task, scheduler, &priority);
    number("task.get_priority", priority);
    status("task.get_priority_null_before_id", rtems_task_get_priority(NO_ID, NO_ID, NULL));
    status("task.get_priority_bad_scheduler", rtems_task_get_priority(task, task, &priority));
    (void)rtems_task_delete(task);
}

static volatile rtems_task_argument running;

/* Computes from tick `armed` for 10 ticks, and notes when each of its turns begins. */
static rtems_task compute(rtems_task_argument text)
{
    rest(armed - now());
    while (now() < armed + 10)
        if (running != text && now() < armed + 10)
            running = text, ring(0, (void *)text);
    rtems_task_exit();
}

static void try_slicing(const char *name, rtems_mode mode)
{
    armed = fresh_tick() + SOON, running = 0;
    spawn(50, mode, compute, (rtems_task_argument) "a"),
        spawn(50, mode, compute, (rtems_task_argument) "b");
    rest(3 * SOON), show(name);
}

static void time_passing(void)
{
    struct timespec uptime;
    uint64_t before, after;

    try_slicing("slice.off", RTEMS_NO_TIMESLICE);
    try_slicing("slice.of_4_ticks", RTEMS_TIMESLICE);
    status("uptime.null", rtems_clock_get_uptime(NULL));
    rest(1), before = rtems_clock_get_uptime_nanoseconds();
    rest(7), after = rtems_clock_get_uptime_nanoseconds();
    (void)rtems_clock_get_uptime(&uptime);
    number("uptime.over_7_ticks", ((uint32_t)(after - before) / 1000u + TICK / 2u) / TICK);
    fact("uptime.forms_agree",
         (uint64_t)uptime.tv_sec * 1000000000u + uptime.tv_nsec - after < 1000u * TICK);
}

static rtems_status_code where(rtems_id unused)
{
    return (void)unused, note(rtems_interrupt_is_in_progress() ? "yes" : "no"), RTEMS_SUCCESSFUL;
}

static rtems_status_code detach(rtems_id v)
{
    return rtems_interrupt_handler_remove(v, handler, &interrupt);
}

static void interrupts(void)
{
    bool enabled = true;

    where(0), in_handler(where, 0);
    show("irq.in_progress_task_handler");
    (void)rtems_interrupt_vector_disable(LINE), in_handler(where, 0), in_handler(where, 0),
        note("enable");
    (void)rtems_interrupt_vector_enable(LINE), rest(2);
    show("irq.raised_twice_while_disabled");
    status("irq.enable_line_1000", rtems_interrupt_vector_enable(1000));
    status("irq.remove_routine_before_line", rtems_interrupt_handler_remove(1000, NULL, NULL));
    status("irq.remove_other_argument", rtems_interrupt_handler_remove(LINE, handler, NULL));
    in_handler(detach, LINE);
    show("irq.remove_from_handler");
    (void)detach(LINE), (void)rtems_interrupt_vector_is_enabled(LINE, &enabled);
    fact("irq.enabled_after_last_remove", enabled);
}

static rtems_task Init(rtems_task_argument unused)
{
    (void)unused;
    for (int who = A; who < HELPERS; who++)
        helper[who].task = spawn(30, RTEMS_PREEMPT, obey, who);
    (void)rtems_interrupt_handler_install(LINE, "test", RTEMS_INTERRUPT_SHARED, handler,
                                          &interrupt);
    semaphore_objects(), semaphore_counts(), semaphore_waiting(), mutexes(), inheritance(),
        ceilings();
    queue_objects(), queue_messages(), queue_waiting();
    timers(), timer_server(), periods(), barriers(), tasks(), time_passing(), interrupts();
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MICROSECONDS_PER_TICK TICK
#define CONFIGURE_TICKS_PER_TIMESLICE 4
#define CONFIGURE_MAXIMUM_TASKS 7
#define CONFIGURE_MAXIMUM_SEMAPHORES 2
#define CONFIGURE_MAXIMUM_MESSAGE_QUEUES 1
#define CONFIGURE_MESSAGE_BUFFER_MEMORY CONFIGURE_MESSAGE_BUFFERS_FOR_QUEUE(3, 5)
#define CONFIGURE_MAXIMUM_TIMERS 3
#define CONFIGURE_MAXIMUM_PERIODS 1
#define CONFIGURE_MAXIMUM_BARRIERS 1
#define CONFIGURE_INIT_TASK_PRIORITY 100
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_DEFAULT_MODES
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
