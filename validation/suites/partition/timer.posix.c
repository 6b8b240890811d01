/* It counts processor time, so a busy host changes nothing. */
#include "timer.h"

#include <rtems.h>
#include <signal.h>
#include <sys/time.h>

#include "harness/validation.h"

static void raise_interrupt(int number)
{
    (void)number;
    (void)rtems_interrupt_raise(TIMER_VECTOR);
}

static void set_period(suseconds_t microseconds)
{
    const struct itimerval period = {{0, microseconds}, {0, microseconds}};

    REQUIRE(setitimer(ITIMER_PROF, &period, NULL) == 0);
}

void start_timer(void)
{
    const struct sigaction action = {.sa_handler = raise_interrupt, .sa_flags = SA_RESTART};

    REQUIRE(sigaction(SIGPROF, &action, NULL) == 0);
    set_period(TIMER_MICROSECONDS);
}

void stop_timer(void)
{
    set_period(0);
}
