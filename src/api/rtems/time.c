/* The uptime and the time of day. */
#include <rtems/clock.h>

#include "api/rtems/time_forms.h"

#define FIRST_YEAR 1988U
/* So every fourth year is a leap year. */
#define LAST_YEAR 2099U
#define DAYS_IN_FOUR_YEARS 1461U
#define SECONDS_PER_DAY 86400U

rtems_status_code rtems_clock_get_uptime(struct timespec *uptime)
{
    if (uptime == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    cad_to_timespec(cad_uptime(), uptime);
    return RTEMS_SUCCESSFUL;
}

void rtems_clock_get_uptime_timeval(struct timeval *uptime)
{
    cad_to_timeval(cad_uptime(), uptime);
}

time_t rtems_clock_get_uptime_seconds(void)
{
    const uint64_t seconds = cad_uptime() / CAD_NANOSECONDS_PER_SECOND;

    return (time_t)seconds;
}

uint64_t rtems_clock_get_uptime_nanoseconds(void)
{
    return cad_uptime();
}

static uint32_t days_in_month(uint32_t year, uint32_t month)
{
    static const uint8_t days[12] = {31U, 28U, 31U, 30U, 31U, 30U, 31U, 31U, 30U, 31U, 30U, 31U};

    return ((month == 2U) && ((year % 4U) == 0U)) ? 29U : (uint32_t)days[month - 1U];
}

static bool is_valid(const rtems_time_of_day *time)
{
    return ((time->year - FIRST_YEAR) <= (LAST_YEAR - FIRST_YEAR)) && ((time->month - 1U) < 12U) &&
           ((time->day - 1U) < days_in_month(time->year, time->month)) && (time->hour < 24U) &&
           (time->minute < 60U) && (time->second < 60U) &&
           (time->ticks < rtems_clock_get_ticks_per_second());
}

rtems_status_code rtems_clock_set(const rtems_time_of_day *time_of_day)
{
    if (time_of_day == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!is_valid(time_of_day)) {
        return RTEMS_INVALID_CLOCK;
    }
    uint32_t days = ((((time_of_day->year - FIRST_YEAR) * DAYS_IN_FOUR_YEARS) + 3U) / 4U) +
                    (time_of_day->day - 1U);

    for (uint32_t month = 1U; month < time_of_day->month; month++) {
        days += days_in_month(time_of_day->year, month);
    }
    const uint32_t seconds =
        (((time_of_day->hour * 60U) + time_of_day->minute) * 60U) + time_of_day->second;
    const uint32_t fraction = time_of_day->ticks * rtems_configuration_get_nanoseconds_per_tick();

    cad_time_of_day_set((((((uint64_t)days * SECONDS_PER_DAY) + seconds) + CAD_FIRST_SECOND) *
                         CAD_NANOSECONDS_PER_SECOND) +
                        fraction);
    return RTEMS_SUCCESSFUL;
}

static void set_date(rtems_time_of_day *time, uint32_t days)
{
    const uint32_t years = (days * 4U) / DAYS_IN_FOUR_YEARS;

    time->year = FIRST_YEAR + years;
    time->month = 1U;
    time->day = (days + 1U) - (((years * DAYS_IN_FOUR_YEARS) + 3U) / 4U);
    while (time->day > days_in_month(time->year, time->month)) {
        time->day -= days_in_month(time->year, time->month);
        time->month++;
    }
}

rtems_status_code rtems_clock_get_tod(rtems_time_of_day *time_of_day)
{
    struct timespec now;

    if (time_of_day == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!cad_time_of_day_is_set()) {
        return RTEMS_NOT_DEFINED;
    }
    cad_to_timespec(cad_time_of_day(), &now);
    const uint32_t seconds = (uint32_t)now.tv_sec - CAD_FIRST_SECOND;

    set_date(time_of_day, seconds / SECONDS_PER_DAY);
    time_of_day->hour = (seconds % SECONDS_PER_DAY) / 3600U;
    time_of_day->minute = (seconds % 3600U) / 60U;
    time_of_day->second = seconds % 60U;
    time_of_day->ticks = (uint32_t)now.tv_nsec / rtems_configuration_get_nanoseconds_per_tick();
    return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_clock_get_tod_timeval(struct timeval *time_of_day)
{
    if (time_of_day == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (!cad_time_of_day_is_set()) {
        return RTEMS_NOT_DEFINED;
    }
    cad_to_timeval(cad_time_of_day(), time_of_day);
    return RTEMS_SUCCESSFUL;
}
