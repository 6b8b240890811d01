/* Rate-monotonic periods. */
#ifndef CADASTRE_RTEMS_RATEMON_H
#define CADASTRE_RTEMS_RATEMON_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RTEMS_PERIOD_STATUS 0U

typedef enum {
    RATE_MONOTONIC_INACTIVE,
    RATE_MONOTONIC_ACTIVE,
    RATE_MONOTONIC_EXPIRED
} rtems_rate_monotonic_period_states;

typedef struct {
    rtems_id owner;
    rtems_rate_monotonic_period_states state;
    struct timespec since_last_period;
    struct timespec executed_since_last_period;
    uint32_t postponed_jobs_count;
} rtems_rate_monotonic_period_status;

rtems_status_code rtems_rate_monotonic_create(rtems_name name, rtems_id *id);
rtems_status_code rtems_rate_monotonic_ident(rtems_name name, rtems_id *id);
rtems_status_code rtems_rate_monotonic_delete(rtems_id id);
rtems_status_code rtems_rate_monotonic_cancel(rtems_id id);
rtems_status_code rtems_rate_monotonic_period(rtems_id id, rtems_interval length);
rtems_status_code rtems_rate_monotonic_get_status(rtems_id id,
                                                  rtems_rate_monotonic_period_status *status);

#ifdef __cplusplus
}
#endif

#endif
