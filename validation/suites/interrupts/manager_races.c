/* Interrupts at every instruction of semaphores, queues, timers, periods, barriers and restarts. */
#include <string.h>

#include "interrupts/sweep.h"

#define PARTNER_PRIORITY (CALLER_PRIORITY - 1U)

static rtems_id id;
static rtems_id partners[2];
static rtems_status_code results[2];
static uint32_t endings;
static uint32_t count;

static void start_partners(uint32_t number, rtems_task_entry entry)
{
    endings = 0U;
    for (uint32_t index = 0U; index < 2U; index++) {
        results[index] = RTEMS_NOT_DEFINED;
        partners[index] = (index < number) ? start_task(PARTNER_PRIORITY - index, 0U, entry, index)
                                           : RTEMS_ID_NONE;
    }
}

static void end_as(rtems_task_argument index, rtems_status_code status)
{
    results[index] = status;
    endings++;
    park();
}

static void delete_partners(void)
{
    for (uint32_t index = 0U; (index < 2U) && (partners[index] != RTEMS_ID_NONE); index++) {
        MUST(rtems_task_delete(partners[index]));
    }
}

static void sweep_all(const race *races, size_t number)
{
    for (uint32_t index = 0U; index < number; index++) {
        sweep(&races[index], 1U + ((index * 3U) % WINDOW_DEPTHS));
    }
}

static rtems_task obtain_within_a_tick(rtems_task_argument index)
{
    end_as(index, rtems_semaphore_obtain(id, RTEMS_WAIT, 1U));
}

static void have_two_obtain(void)
{
    start_partners(2U, obtain_within_a_tick);
}

static void release(void)
{
    MUST(rtems_semaphore_release(id));
}

static void flush(void)
{
    MUST(rtems_semaphore_flush(id));
}

static void one_has_the_unit(void)
{
    const uint32_t left = rtems_semaphore_obtain(id, RTEMS_NO_WAIT, 0U) == RTEMS_SUCCESSFUL;

    EXPECT((endings == 2U) && (results[0] != RTEMS_SUCCESSFUL));
    EXPECT((left + (results[1] == RTEMS_SUCCESSFUL)) == 1U);
    delete_partners();
}

static void obtain_one(void)
{
    MUST(rtems_semaphore_obtain(id, RTEMS_WAIT, RTEMS_NO_TIMEOUT));
    endings++;
}

static void be_alone(void)
{
    start_partners(0U, NULL);
}

static void unit_is_taken(void)
{
    EXPECT((endings == 1U) && (rtems_semaphore_obtain(id, RTEMS_NO_WAIT, 0U) == RTEMS_UNSATISFIED));
}

static rtems_task use_mutex(rtems_task_argument index)
{
    const rtems_status_code status = rtems_semaphore_obtain(id, RTEMS_WAIT, 1U);

    if (status == RTEMS_SUCCESSFUL) {
        EXPECT(count++ == 0U);
        count--;
        release();
    }
    end_as(index, status);
}

static void hand_mutex_over(void)
{
    rtems_task_priority priority = 0U;

    MUST(rtems_semaphore_obtain(id, RTEMS_NO_WAIT, 0U));
    count = 1U;
    MUST(rtems_task_resume(partners[0]));
    count = 0U;
    release();
    MUST(rtems_task_set_priority(RTEMS_SELF, RTEMS_CURRENT_PRIORITY, &priority));
    EXPECT(priority == CALLER_PRIORITY);
}

static rtems_task use_mutex_later(rtems_task_argument index)
{
    MUST(rtems_task_suspend(RTEMS_SELF));
    use_mutex(index);
}

static void have_one_ready(void)
{
    start_partners(1U, use_mutex_later);
}

static void mutex_is_free(void)
{
    EXPECT(endings == 1U);
    MUST(rtems_semaphore_obtain(id, RTEMS_NO_WAIT, 0U));
    release();
    delete_partners();
}

CASE("races/semaphores")
{
    static const race units[] = {
        {"obtain", be_alone, obtain_one, release, NULL, unit_is_taken},
        {"release against a tick", have_two_obtain, release, tick, NULL, one_has_the_unit},
        {"tick against a release", have_two_obtain, tick, release, NULL, one_has_the_unit},
        {"flush against a release", have_two_obtain, flush, release, NULL, one_has_the_unit},
    };
    static const race mutexes[] = {
        {"mutex against a tick", have_one_ready, hand_mutex_over, tick, NULL, mutex_is_free},
        {"mutex against a flush", have_one_ready, hand_mutex_over, flush, NULL, mutex_is_free},
    };

    MUST(rtems_semaphore_create(1U, 0U, RTEMS_PRIORITY, 0U, &id));
    sweep_all(units, RTEMS_ARRAY_SIZE(units));
    MUST(rtems_semaphore_create(
        1U, 1U, RTEMS_PRIORITY | RTEMS_BINARY_SEMAPHORE | RTEMS_INHERIT_PRIORITY, 0U, &id));
    sweep_all(mutexes, RTEMS_ARRAY_SIZE(mutexes));
    report_sweeps();
}

static const char message[72] RTEMS_ALIGNED(4) =
    "more than one piece of a message, which the job of the queue must copy.";
static size_t length;

static rtems_status_code receive(rtems_option option)
{
    char copy[sizeof(message)] RTEMS_ALIGNED(4);
    size_t size = 0U;
    const rtems_status_code status = rtems_message_queue_receive(id, copy, &size, option, 1U);

    EXPECT((status != RTEMS_SUCCESSFUL) ||
           ((size == length) && (memcmp(copy, message, size) == 0)));
    return status;
}

static rtems_task receive_within_a_tick(rtems_task_argument index)
{
    end_as(index, receive(RTEMS_WAIT));
}

static void have_two_receive(void)
{
    start_partners(2U, receive_within_a_tick);
}

static void send(void)
{
    MUST(rtems_message_queue_send(id, message, length));
}

static uint32_t reached;

static void broadcast(void)
{
    MUST(rtems_message_queue_broadcast(id, message, length, &reached));
}

static void receive_one(void)
{
    MUST(receive(RTEMS_WAIT));
    results[0] = RTEMS_SUCCESSFUL;
}

static void expect_arrivals(uint32_t sent)
{
    uint32_t arrived = (results[0] == RTEMS_SUCCESSFUL) + (results[1] == RTEMS_SUCCESSFUL);

    while (receive(RTEMS_NO_WAIT) == RTEMS_SUCCESSFUL) {
        arrived++;
    }
    EXPECT(arrived == sent);
    delete_partners();
}

static void one_arrived(void)
{
    expect_arrivals(1U);
}

static void two_arrived(void)
{
    expect_arrivals(2U);
}

static void all_arrived(void)
{
    expect_arrivals(reached + 1U);
}

CASE("races/messages")
{
    static const race races[] = {
        {"receive", be_alone, receive_one, send, NULL, one_arrived},
        {"two sends", be_alone, send, send, NULL, two_arrived},
        {"send against a tick", have_two_receive, send, tick, NULL, one_arrived},
        {"broadcast against a send", have_two_receive, broadcast, send, NULL, all_arrived},
    };

    MUST(rtems_message_queue_create(1U, 2U, sizeof(message), RTEMS_FIFO, &id));
    for (length = 8U; length <= sizeof(message); length += 64U) {
        sweep_all(races, RTEMS_ARRAY_SIZE(races));
    }
    report_sweeps();
}

static void count_firing(rtems_id timer, void *counter)
{
    (void)timer;
    (*(uint32_t *)counter)++;
}

static void set_timer(void)
{
    endings = 0U;
    count = 0U;
    MUST(rtems_timer_fire_after(id, 1U, count_firing, &endings));
}

static void set_timer_anew(void)
{
    MUST(rtems_timer_fire_after(id, 1U, count_firing, &count));
}

static void cancel_timer(void)
{
    MUST(rtems_timer_cancel(id));
    count = endings;
}

static void new_setting_fires_once(void)
{
    EXPECT((endings + count) <= 1U);
    tick();
    tick();
    EXPECT(count == 1U);
}

static void nothing_fires_after(void)
{
    tick();
    EXPECT(endings == count);
}

static void run_a_period(void)
{
    MUST(rtems_rate_monotonic_create(1U, &id));
    MUST(rtems_rate_monotonic_period(id, 1U));
    results[0] = rtems_rate_monotonic_period(id, 1U);
    endings++;
}

/* If the tick came before the period began, it takes another. */
static void period_has_ended(void)
{
    if (endings == 0U) {
        tick();
    }
    EXPECT((endings == 1U) && ((results[0] == RTEMS_SUCCESSFUL) || (results[0] == RTEMS_TIMEOUT)));
    MUST(rtems_rate_monotonic_delete(id));
}

static rtems_task wait_at_barrier(rtems_task_argument index)
{
    end_as(index, rtems_barrier_wait(id, 1U));
}

static void have_one_at_barrier(void)
{
    start_partners(1U, wait_at_barrier);
}

static void join_partner(void)
{
    results[1] = rtems_barrier_wait(id, RTEMS_NO_TIMEOUT);
}

static void both_passed_or_neither(void)
{
    MUST(rtems_barrier_release(id, &count));
    EXPECT((results[1] == RTEMS_SUCCESSFUL) &&
           (results[0] == ((count == 0U) ? RTEMS_SUCCESSFUL : RTEMS_TIMEOUT)));
    delete_partners();
}

CASE("races/timers")
{
    static const race timers[] = {
        {"set anew", set_timer, set_timer_anew, tick, NULL, new_setting_fires_once},
        {"cancel", set_timer, cancel_timer, tick, NULL, nothing_fires_after},
    };
    static const race period = {"period", be_alone, run_a_period, tick, NULL, period_has_ended};
    static const race barrier = {"barrier", have_one_at_barrier,   join_partner, tick,
                                 NULL,      both_passed_or_neither};

    MUST(rtems_timer_create(1U, &id));
    sweep_all(timers, RTEMS_ARRAY_SIZE(timers));
    sweep(&period, 2U);
    MUST(rtems_barrier_create(1U, RTEMS_BARRIER_AUTOMATIC_RELEASE, 2U, &id));
    sweep(&barrier, 5U);
    report_sweeps();
}

static rtems_task wait_until_restarted(rtems_task_argument is_restarted)
{
    if (is_restarted == 0U) {
        MUST(rtems_task_suspend(RTEMS_SELF));
        (void)rtems_semaphore_obtain(id, RTEMS_WAIT, 5U);
        FAIL("it went on");
    }
    end_as(0U, RTEMS_SUCCESSFUL);
}

static void have_one_to_restart(void)
{
    start_partners(1U, wait_until_restarted);
}

static void resume_partner(void)
{
    (void)rtems_task_resume(partners[0]);
}

static void restart_partner(void)
{
    MUST(rtems_task_restart(partners[0], 1U));
}

static void began_again_once(void)
{
    release();
    MUST(rtems_semaphore_obtain(id, RTEMS_NO_WAIT, 0U));
    EXPECT(endings == 1U);
    delete_partners();
}

CASE("races/restart")
{
    static const race restart = {"restart", have_one_to_restart, resume_partner, restart_partner,
                                 NULL,      began_again_once};

    MUST(rtems_semaphore_create(1U, 0U, RTEMS_FIFO, 0U, &id));
    sweep(&restart, 3U);
    report_sweeps();
}
