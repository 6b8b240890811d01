/* Semaphores, message queues, timers, periods and barriers. */
#include "background.h"

#define CROWD 100U
#define CHAIN 10U
#define LONG 4000U
#define FAR (1U << 30U)
#define INHERITING (RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY | RTEMS_INHERIT_PRIORITY)

static rtems_id id;
static rtems_id tasks[CROWD];
static rtems_id mutexes[CHAIN];
static uint32_t count;
static size_t size;

static rtems_task wait_once(rtems_task_argument kind)
{
    size_t received = 0U;

    if (kind == 's') {
        (void)rtems_semaphore_obtain(id, RTEMS_WAIT, FAR);
    } else if (kind == 'q') {
        (void)rtems_message_queue_receive(id, &arena[MIB + 1U], &received, RTEMS_WAIT, FAR);
    } else {
        (void)rtems_barrier_wait(id, FAR);
    }
    (void)rtems_task_suspend(RTEMS_SELF);
}

/* They are more urgent than Init only until they wait, so that waking them switches no task. */
static void have_waiters(uint32_t number, char kind)
{
    for (uint32_t index = 0U; index < CROWD; index++) {
        rtems_task_priority old = 0U;

        if (tasks[index] != RTEMS_ID_NONE) {
            MUST(rtems_task_delete(tasks[index]));
            tasks[index] = RTEMS_ID_NONE;
        }
        if (index < number) {
            tasks[index] = start_task(20U, wait_once, (rtems_task_argument)kind);
            MUST(rtems_task_set_priority(tasks[index], INIT_PRIORITY + 2U + (index % 4U), &old));
        }
    }
}

static void use_a_crowd(void)
{
    MUST(TIMED("object-create", rtems_semaphore_create, NAME, 0U, RTEMS_FIFO, 0U, (uintptr_t)&id));
    have_waiters(CROWD, 's');
    MUST(TIMED("semaphore-release", rtems_semaphore_release, id));
    MUST(TIMED("wake-all", rtems_semaphore_flush, id));
    have_waiters(CROWD, 's');
    MUST(TIMED("wake-all", rtems_semaphore_delete, id));
    MUST(TIMED("object-create", rtems_barrier_create, NAME, RTEMS_BARRIER_AUTOMATIC_RELEASE,
               CROWD + 1U, (uintptr_t)&id));
    have_waiters(CROWD, 'b');
    MUST(TIMED("barrier-wait", rtems_barrier_wait, id, FAR));
    have_waiters(CROWD, 'b');
    MUST(TIMED("wake-all", rtems_barrier_release, id, (uintptr_t)&count));
    MUST(TIMED("ident", rtems_barrier_ident, NAME, (uintptr_t)&id));
    MUST(TIMED("wake-all", rtems_barrier_delete, id));
    stopwatch_report((quantities){.waiters = CROWD, .objects = 8U});
}

/* The buffers are not aligned, which makes a copy slowest. */
static void pass_messages(uint32_t bytes)
{
    const uintptr_t buffer = (uintptr_t)&arena[3];

    MUST(TIMED("queue-create", rtems_message_queue_create, NAME, 2U, bytes, RTEMS_FIFO,
               (uintptr_t)&id));
    MUST(TIMED("queue-send", rtems_message_queue_send, id, buffer, bytes));
    MUST(TIMED("queue-send", rtems_message_queue_urgent, id, buffer, bytes));
    MUST(TIMED("queue-receive", rtems_message_queue_receive, id, buffer, (uintptr_t)&size, 0U, 0U));
    MUST(TIMED("queue-count", rtems_message_queue_get_number_pending, id, (uintptr_t)&count));
    MUST(TIMED("queue-count", rtems_message_queue_flush, id, (uintptr_t)&count));
    have_waiters(CROWD, 'q');
    MUST(TIMED("queue-send", rtems_message_queue_send, id, buffer, bytes));
    MUST(TIMED("queue-broadcast", rtems_message_queue_broadcast, id, buffer, bytes,
               (uintptr_t)&count));
    MUST(TIMED("ident", rtems_message_queue_ident, NAME, 0U, (uintptr_t)&id));
    have_waiters(CROWD, 'q');
    MUST(TIMED("wake-all", rtems_message_queue_delete, id));
    have_waiters(0U, 'q');
    stopwatch_report((quantities){.waiters = CROWD, .size = bytes, .objects = 8U});
}

/* The last of the chain holds its mutex until it is resumed. */
static rtems_task hold_and_wait(rtems_task_argument index)
{
    MUST(rtems_semaphore_obtain(mutexes[index], RTEMS_NO_WAIT, 0U));
    if (index != 0U) {
        (void)rtems_semaphore_obtain(mutexes[index - 1U], RTEMS_WAIT, RTEMS_NO_TIMEOUT);
    }
    (void)rtems_task_suspend(RTEMS_SELF);
}

static void flush_the_last(void)
{
    MUST(rtems_semaphore_flush(mutexes[CHAIN - 1U]));
}

static void wait_behind_a_chain(void)
{
    rtems_task_priority old = 0U;

    for (uint32_t index = 0U; index < CHAIN; index++) {
        MUST(rtems_semaphore_create(NAME, 1U, INHERITING, 0U, &mutexes[index]));
        tasks[index] = start_task(20U, hold_and_wait, index);
        MUST(rtems_task_set_priority(tasks[index], INIT_PRIORITY + 2U, &old));
    }
    when_init_waits(flush_the_last);
    NEED(TIMED("semaphore-obtain+wake-all" TWO_SWITCHES, rtems_semaphore_obtain,
               mutexes[CHAIN - 1U], RTEMS_WAIT, FAR) == RTEMS_UNSATISFIED);
    MUST(TIMED("task-restart", rtems_task_restart, tasks[CHAIN - 1U], CHAIN - 1U));
    MUST(TIMED("ident", rtems_semaphore_ident, NAME, 0U, (uintptr_t)&id));
    have_waiters(0U, 's');
    MUST(TIMED("object-create", rtems_semaphore_create, NAME, 0U,
               RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY | RTEMS_PRIORITY_CEILING, 9U,
               (uintptr_t)&id));
    MUST(TIMED("semaphore-release", rtems_semaphore_release, id));
    MUST(TIMED("semaphore-obtain", rtems_semaphore_obtain, id, RTEMS_WAIT, 0U));
    MUST(rtems_semaphore_release(id));
    stopwatch_report((quantities){.waiters = 1U, .chain = CHAIN, .objects = 16U});
}

static void never_fire(rtems_id timer, void *unused)
{
    (void)timer;
    NEED(unused != NULL);
}

static void keep_time(void)
{
    static RTEMS_MESSAGE_QUEUE_BUFFER(8) storage[1];
    static const rtems_message_queue_config queue = {NAME, 1U, 8U, storage, sizeof(storage),
                                                     NULL, 0U};
    rtems_rate_monotonic_period_status status;

    MUST(TIMED("queue-create", rtems_message_queue_construct, (uintptr_t)&queue, (uintptr_t)&id));
    MUST(TIMED("task-create", rtems_timer_initiate_server, INIT_PRIORITY + 2U, 0U, 0U));
    MUST(TIMED("object-create", rtems_timer_create, NAME, (uintptr_t)&id));
    MUST(TIMED("timer", rtems_timer_fire_after, id, FAR, (uintptr_t)never_fire, 0U));
    MUST(TIMED("timer", rtems_timer_server_fire_after, id, FAR, (uintptr_t)never_fire, 0U));
    MUST(TIMED("timer", rtems_timer_reset, id));
    MUST(TIMED("timer", rtems_timer_cancel, id));
    MUST(TIMED("ident", rtems_timer_ident, NAME, (uintptr_t)&id));
    MUST(TIMED("timer", rtems_timer_delete, id));
    MUST(TIMED("object-create", rtems_rate_monotonic_create, NAME, (uintptr_t)&id));
    MUST(TIMED("period", rtems_rate_monotonic_period, id, FAR));
    MUST(TIMED("time", rtems_rate_monotonic_get_status, id, (uintptr_t)&status));
    MUST(TIMED("period", rtems_rate_monotonic_cancel, id));
    MUST(TIMED("ident", rtems_rate_monotonic_ident, NAME, (uintptr_t)&id));
    MUST(TIMED("wake-all", rtems_rate_monotonic_delete, id));
    stopwatch_report((quantities){.objects = 8U});
}

void attack_managers(void)
{
    use_a_crowd();
    pass_messages(31U);
    pass_messages(LONG);
    wait_behind_a_chain();
    keep_time();
}
