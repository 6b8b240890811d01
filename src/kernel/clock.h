/* The clock tick. */
#ifndef CAD_KERNEL_CLOCK_H
#define CAD_KERNEL_CLOCK_H

#include <stdint.h>

/* Wraps. */
extern volatile uint32_t cad_clock_ticks;

void cad_clock_start(uint32_t microseconds_per_tick);

/* The handler. A node calls it from its own timer instead of starting the clock. */
void cad_clock_tick(void *unused);

#endif
