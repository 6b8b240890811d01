/* Interrupts at every instruction of events, task switches and register-window traps. */
#include "interrupts/sweep.h"

#define FIRST RTEMS_EVENT_0
#define SECOND RTEMS_EVENT_1

static rtems_id partner;
static rtems_status_code status;
static rtems_event_set received;
static uint32_t endings;
static uint32_t deliveries;
static uint32_t timeouts;

static void clear(void)
{
    received = 0U;
    endings = 0U;
}

static void receive_within_a_tick(void)
{
    status = rtems_event_receive(FIRST, RTEMS_WAIT, 1U, &received);
    endings++;
}

static void send_to_caller(void)
{
    MUST(rtems_event_send(caller, FIRST));
}

static void event_arrived(void)
{
    EXPECT((endings == 1U) && (status == RTEMS_SUCCESSFUL) && (received == FIRST));
}

/* Takes the event once, if need be by asking again after a timeout. */
static rtems_task receive_first(rtems_task_argument unused)
{
    rtems_event_set pending = 0U;

    (void)unused;
    receive_within_a_tick();
    if (status == RTEMS_TIMEOUT) {
        timeouts++;
        EXPECT(received == 0U);
        status = rtems_event_receive(FIRST, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &received);
    } else {
        deliveries++;
    }
    MUST(rtems_event_receive(RTEMS_PENDING_EVENTS, RTEMS_NO_WAIT, 0U, &pending));
    EXPECT(pending == 0U);
    park();
}

static rtems_task receive_both(rtems_task_argument unused)
{
    (void)unused;
    status = rtems_event_receive(FIRST | SECOND, RTEMS_EVENT_ALL, RTEMS_NO_TIMEOUT, &received);
    endings++;
    park();
}

static void start_receiver_of_first(void)
{
    clear();
    partner = start_task(CALLER_PRIORITY - 1U, RTEMS_DEFAULT_ATTRIBUTES, receive_first, 0U);
}

static void start_receiver_of_both(void)
{
    clear();
    partner = start_task(CALLER_PRIORITY - 1U, RTEMS_FLOATING_POINT, receive_both, 0U);
}

static void send_first(void)
{
    MUST(rtems_event_send(partner, FIRST));
}

static void send_second(void)
{
    MUST(rtems_event_send(partner, SECOND));
}

static void partner_has_first(void)
{
    event_arrived();
    MUST(rtems_task_delete(partner));
}

static void partner_has_both(void)
{
    EXPECT((endings == 1U) && (status == RTEMS_SUCCESSFUL) && (received == (FIRST | SECOND)));
    MUST(rtems_task_delete(partner));
}

static void leave_first_pending(void)
{
    clear();
    send_to_caller();
}

static void send_second_to_caller(void)
{
    MUST(rtems_event_send(caller, SECOND));
}

static void receive_one_by_one(void)
{
    receive_within_a_tick();
    event_arrived();
    MUST(rtems_event_receive(SECOND, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &received));
    endings++;
}

static void both_arrived(void)
{
    EXPECT((endings == 2U) && (received == SECOND));
}

CASE("races/events")
{
    static const race blocking = {"receive",      clear, receive_within_a_tick,
                                  send_to_caller, NULL,  event_arrived};
    static const race sending = {"send", start_receiver_of_both, send_first, send_second,
                                 NULL,   partner_has_both};
    static const race taking = {
        "take", leave_first_pending, receive_one_by_one, send_second_to_caller, NULL, both_arrived};
    static const race against_time[] = {
        {"send against a tick", start_receiver_of_first, send_first, tick, NULL, partner_has_first},
        {"tick against a send", start_receiver_of_first, tick, send_first, NULL, partner_has_first},
    };

    sweep_every_depth(&blocking);
    sweep(&taking, 2U);
    sweep(&sending, 3U);
    for (uint32_t index = 0U; index < 2U; index++) {
        deliveries = 0U;
        timeouts = 0U;
        sweep(&against_time[index], 1U + (index * 5U));
        CHECK((deliveries > 0U) && (timeouts > 0U));
    }
    report_sweeps();
}

/* Has values in the globals, Y, the condition codes and the FPU, and in more windows than fit. */
static __attribute__((noinline)) uint32_t compute(uint32_t seed, uint32_t frames, step midway)
{
    const double ratio = (double)(int32_t)(seed >> 8U) / 7.0;
    const uint64_t product = (uint64_t)seed * 0x9E3779B9U;
    uint32_t kept = 0U;

    __asm__ volatile("add %1, 1, %%g5; xor %%g5, %%g6, %0; add %0, %%g5, %0"
                     : "=r"(kept)
                     : "r"(seed));
    kept += (uint32_t)(product >> 32U) + ((uint32_t)product / (frames + 3U));
    kept += (ratio > 1.0e6) ? (uint32_t)(int32_t)ratio : (uint32_t)(int32_t)(ratio * 3.5);
    if (frames > 0U) {
        kept ^= compute(kept, frames - 1U, midway) + seed;
    } else if (midway != NULL) {
        midway();
    }
    __asm__ volatile("" : "+r"(kept));
    return kept;
}

static uint32_t result;
static uint32_t expected;

static void yield(void)
{
    MUST(rtems_task_wake_after(RTEMS_YIELD_PROCESSOR));
}

static void compute_deeply(void)
{
    result = compute(12345U, WINDOW_DEPTHS + 1U, NULL);
}

static void compute_otherwise(void)
{
    (void)compute(0xFEDCBA98U, WINDOW_DEPTHS + 1U, NULL);
}

static void result_is_right(void)
{
    EXPECT(result == expected);
    result = 0U;
}

static rtems_task compute_and_exit(rtems_task_argument unused)
{
    (void)unused;
    result = compute(12345U, 1U, yield);
    endings++;
    rtems_task_exit();
}

/* The new task runs while the caller yields, and the other way round, and then ends itself. */
static void share_with_a_new_task(void)
{
    partner = start_task(CALLER_PRIORITY, RTEMS_FLOATING_POINT, compute_and_exit, 0U);
    EXPECT(compute(12345U, 1U, yield) == expected);
    yield();
}

static void partner_is_done(void)
{
    result_is_right();
    EXPECT((endings == 1U) && (rtems_task_delete(partner) == RTEMS_INVALID_ID));
}

CASE("races/registers")
{
    static const race computing = {"compute",         clear,          compute_deeply, NULL,
                                   compute_otherwise, result_is_right};
    static const race switching = {"yield",           clear,          share_with_a_new_task, NULL,
                                   compute_otherwise, partner_is_done};

    expected = compute(12345U, WINDOW_DEPTHS + 1U, NULL);
    sweep_every_depth(&computing);
    expected = compute(12345U, 1U, NULL);
    sweep(&switching, 4U);
    report_sweeps();
}
