/* The clock tick, from the first GPTIMER unit. */
#include "board.h"

#define TIMER_ENABLE 1U
#define TIMER_RESTART 2U
#define TIMER_LOAD 4U
#define TIMER_INTERRUPT 8U

uint32_t cad_port_clock_start(uint32_t microseconds_per_tick)
{
    /* Both units share the scaler, and count microseconds from here on. */
    cad_leon3_gptimer.scaler_reload = SYSTEM_CLOCK_MHZ - 1U;
    cad_leon3_gptimer.scaler = SYSTEM_CLOCK_MHZ - 1U;
    cad_leon3_gptimer.reload = microseconds_per_tick - 1U;
    cad_leon3_gptimer.control = TIMER_ENABLE | TIMER_RESTART | TIMER_LOAD | TIMER_INTERRUPT;
    return CLOCK_LINE;
}
