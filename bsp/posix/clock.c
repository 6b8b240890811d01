/*
 * The clock counts the time that the kernel computes or idles, not the wall clock's. So a busy
 * host or a debugger slows an application down, but does not make its timeouts come early.
 */
#include <errno.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

#include "host.h"

#define CLOCK_LINE 6U
#define TICK_SIGNAL SIGVTALRM
#define MICROSECONDS_PER_SECOND 1000000U

static bool is_running;
static timer_t timer;
static struct timespec tick;

static void on_signal(int number)
{
    const int saved_errno = errno;

    (void)number;
    (void)cad_port_line_raise(CLOCK_LINE);
    errno = saved_errno;
}

static void restart_timer(void)
{
    const struct itimerspec period = {.it_interval = tick, .it_value = tick};

    (void)timer_settime(timer, 0, &period, NULL);
}

uint32_t cad_port_clock_start(uint32_t microseconds_per_tick)
{
    /* The handler may switch tasks, so the signal must not stay blocked until it returns. */
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_NODEFER | SA_RESTART};
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = TICK_SIGNAL};

    event._sigev_un._tid = gettid();
    tick.tv_sec = microseconds_per_tick / MICROSECONDS_PER_SECOND;
    tick.tv_nsec = (microseconds_per_tick % MICROSECONDS_PER_SECOND) * 1000L;
    if ((sigaction(TICK_SIGNAL, &action, NULL) != 0) ||
        (timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &timer) != 0)) {
        cad_fatal("the host refused a timer", CAD_CALLER_ADDRESS());
    }
    is_running = true;
    restart_timer();
    return CLOCK_LINE;
}

void cad_port_idle(void)
{
    if (!is_running) {
        (void)pause();
        return;
    }
    /* Masked, so that a tick of the timer and this one count as one. */
    const cad_irq_level level = cad_irq_disable();

    (void)nanosleep(&tick, NULL);
    restart_timer();
    (void)cad_port_line_raise(CLOCK_LINE);
    cad_irq_restore(level);
}
