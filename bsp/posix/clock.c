/*
 * The clock counts the time that the kernel computes or idles, not the wall clock's. So a busy
 * host or a debugger slows an application down, but does not make its timeouts come early.
 */
#include <poll.h>

#include "host.h"

#define CLOCK_LINE 6U
#define BILLION INT64_C(1000000000)

static timer_t timer;
/* In nanoseconds. It is 0 if there is no clock. */
static int64_t tick;
/* The idle time since the timer was last set. */
static int64_t slept;

static int64_t nanoseconds_in(struct timespec time)
{
    return (time.tv_sec * BILLION) + time.tv_nsec;
}

static struct timespec as_timespec(int64_t nanoseconds)
{
    return (struct timespec){nanoseconds / BILLION, nanoseconds % BILLION};
}

static int64_t host_time(void)
{
    struct timespec now;

    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return nanoseconds_in(now);
}

static void restart_timer(void)
{
    const struct itimerspec period = {as_timespec(tick), as_timespec(tick)};

    slept = 0;
    (void)timer_settime(timer, 0, &period, NULL);
}

uint32_t cad_port_clock_start(uint32_t microseconds_per_tick)
{
    tick = (int64_t)microseconds_per_tick * 1000;
    timer = cad_posix_timer(CLOCK_THREAD_CPUTIME_ID, CAD_POSIX_SIGNAL, CLOCK_LINE);
    restart_timer();
    return CLOCK_LINE;
}

uint32_t cad_port_clock_elapsed(void)
{
    struct itimerspec left;

    if ((tick == 0) || (timer_gettime(timer, &left) != 0)) {
        return 0U;
    }
    /* The next tick comes from whichever reaches a tick first. */
    const int64_t computed = tick - nanoseconds_in(left.it_value);

    return (uint32_t)(((computed > slept) ? computed : slept) / 1000);
}

/* A signal may end the sleep early. The next goes on from there. */
void cad_port_idle(void)
{
    /* Masked, so that a tick of the timer and this one count as one. */
    const cad_irq_level level = cad_irq_disable();
    const struct timespec left = as_timespec(tick - slept);
    const int64_t start = host_time();
    sigset_t own;
    sigset_t before;

    cad_posix_signals(&own);
    (void)pthread_sigmask(SIG_BLOCK, &own, &before);
    if (!cad_posix_has_work(level)) {
        (void)ppoll(NULL, 0U, (tick != 0) ? &left : NULL, &before);
        slept += host_time() - start;
    }
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
    if ((tick != 0) && (slept >= tick)) {
        restart_timer();
        cad_posix_post(CLOCK_LINE, false);
    }
    cad_irq_restore(level);
}
