/* Time in nanoseconds. It has the resolution of the clock's timer. Any context may ask. */
#ifndef CAD_KERNEL_UPTIME_H
#define CAD_KERNEL_UPTIME_H

#include <stdbool.h>
#include <stdint.h>

#include "kernel/status.h"

#define CAD_NANOSECONDS_PER_SECOND 1000000000U
/* 1 January 1988, in seconds since 1970. */
#define CAD_FIRST_SECOND 567993600U

/* Never goes back. */
uint64_t cad_uptime(void);

/* Since 1970. Until it is set, it counts from CAD_FIRST_SECOND. */
uint64_t cad_time_of_day(void);
bool cad_time_of_day_is_set(void);
void cad_time_of_day_set(uint64_t nanoseconds);

/* Waits for the first tick after that long. CAD_WRONG_STATE if there is no clock. */
cad_status cad_sleep(uint64_t nanoseconds);

#endif
