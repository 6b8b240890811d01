/* The clock tick, the uptime and the time of day. */
#ifndef CADASTRE_RTEMS_CLOCK_H
#define CADASTRE_RTEMS_CLOCK_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rounds down. */
#define RTEMS_MILLISECONDS_TO_TICKS(milliseconds)                                                  \
    ((rtems_interval)(((uint64_t)(milliseconds)*1000U) / cadastre_config.microseconds_per_tick))

#define RTEMS_MICROSECONDS_TO_TICKS(microseconds)                                                  \
    ((rtems_interval)((microseconds) / cadastre_config.microseconds_per_tick))
#define RTEMS_MILLISECONDS_TO_MICROSECONDS(milliseconds) ((milliseconds)*1000U)

#define rtems_configuration_get_microseconds_per_tick() (cadastre_config.microseconds_per_tick)
#define rtems_configuration_get_milliseconds_per_tick()                                            \
    (cadastre_config.microseconds_per_tick / 1000U)
#define rtems_configuration_get_nanoseconds_per_tick()                                             \
    (cadastre_config.microseconds_per_tick * 1000U)

typedef struct {
    uint32_t year;
    uint32_t month;
    uint32_t day;
    uint32_t hour;
    uint32_t minute;
    uint32_t second;
    uint32_t ticks;
} rtems_time_of_day;

rtems_interval rtems_clock_get_ticks_since_boot(void);
rtems_interval rtems_clock_get_ticks_per_second(void);

rtems_status_code rtems_clock_get_uptime(struct timespec *uptime);
void rtems_clock_get_uptime_timeval(struct timeval *uptime);
time_t rtems_clock_get_uptime_seconds(void);
uint64_t rtems_clock_get_uptime_nanoseconds(void);

rtems_status_code rtems_clock_set(const rtems_time_of_day *time_of_day);
rtems_status_code rtems_clock_get_tod(rtems_time_of_day *time_of_day);
rtems_status_code rtems_clock_get_tod_timeval(struct timeval *time_of_day);

#ifdef __cplusplus
}
#endif

#endif
