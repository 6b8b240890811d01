/* From nanoseconds to the C library's structures. */
#ifndef CAD_API_RTEMS_TIME_FORMS_H
#define CAD_API_RTEMS_TIME_FORMS_H

#include <rtems/types.h>

#include "kernel/uptime.h"

static inline void cad_to_timespec(uint64_t nanoseconds, struct timespec *time)
{
    const uint64_t seconds = nanoseconds / CAD_NANOSECONDS_PER_SECOND;
    const uint64_t rest = nanoseconds - (seconds * CAD_NANOSECONDS_PER_SECOND);

    time->tv_sec = (time_t)seconds;
    time->tv_nsec = (long)rest;
}

static inline void cad_to_timeval(uint64_t nanoseconds, struct timeval *time)
{
    struct timespec exact;

    cad_to_timespec(nanoseconds, &exact);
    time->tv_sec = exact.tv_sec;
    time->tv_usec = exact.tv_nsec / 1000;
}

#endif
