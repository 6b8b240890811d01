/* The second GPTIMER unit. The clock driver has set the shared scaler to microseconds. */
#include "timer.h"

#include <stdint.h>

#define RELOAD (*(volatile uint32_t *)0x80000324U)
#define CONTROL (*(volatile uint32_t *)0x80000328U)
#define ENABLE_RESTART_LOAD_INTERRUPT 0xfU

void start_timer(void)
{
    RELOAD = TIMER_MICROSECONDS - 1U;
    CONTROL = ENABLE_RESTART_LOAD_INTERRUPT;
}

void stop_timer(void)
{
    CONTROL = 0U;
}
