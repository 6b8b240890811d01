/* The clock tick, from the first GPTIMER unit. */
#include <stddef.h>

#include "board.h"

#define TIMER_ENABLE 1U
#define TIMER_RESTART 2U
#define TIMER_LOAD 4U
#define TIMER_INTERRUPT 8U

/* Its address is the rate in MHz, or 0 to take the loader's word for it. */
extern const uint8_t cad_leon3_clock_rate[];

uint32_t cad_port_clock_start(uint32_t microseconds_per_tick)
{
    volatile gptimer_registers *const timer = cad_leon3_board.timer;
    const volatile uintptr_t megahertz = (uintptr_t)cad_leon3_clock_rate;

    if (timer == NULL) {
        cad_fatal("the board has no GPTIMER", 0U);
    }
    /* All units share the scaler, which a loader sets to count microseconds. */
    if (megahertz != 0U) {
        timer->scaler_reload = megahertz - 1U;
    }
    timer->scaler = timer->scaler_reload;
    timer->reload = microseconds_per_tick - 1U;
    timer->control = TIMER_ENABLE | TIMER_RESTART | TIMER_LOAD | TIMER_INTERRUPT;
    return (timer->configuration >> 3U) % CAD_LINES;
}
