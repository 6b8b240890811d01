#include "kernel/clock.h"

#include "kernel/interrupt.h"
#include "kernel/lock.h"

static volatile uint32_t ticks;

void cad_clock_tick(void *unused)
{
    (void)unused;
    ticks++;
    cad_post_work();
}

void cad_clock_start(uint32_t microseconds_per_tick)
{
    /* The argument is one that no application has, so none can replace this handler. */
    static cad_handler handler = {.routine = &cad_clock_tick, .argument = &handler, .unique = true};

    cad_interrupt_attach(cad_port_clock_start(microseconds_per_tick), &handler);
}

uint32_t cad_clock_ticks(void)
{
    return ticks;
}

uint64_t cad_clock_now(void)
{
    /* Each tick posts work that comes here, so no wrap of the short count is missed. */
    static uint64_t now;
    const uint32_t elapsed = cad_clock_ticks() - (uint32_t)now;

    now += elapsed;
    return now;
}
