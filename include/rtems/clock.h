/* The clock tick. */
#ifndef CADASTRE_RTEMS_CLOCK_H
#define CADASTRE_RTEMS_CLOCK_H

#include <rtems/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rounds down. */
#define RTEMS_MILLISECONDS_TO_TICKS(milliseconds)                                                  \
    ((rtems_interval)(((uint64_t)(milliseconds)*1000U) / cadastre_config.microseconds_per_tick))

rtems_interval rtems_clock_get_ticks_since_boot(void);
rtems_interval rtems_clock_get_ticks_per_second(void);

#ifdef __cplusplus
}
#endif

#endif
