#include <rtems/ratemon.h>

#include "api/rtems/time_forms.h"
#include "api/rtems/translate.h"
#include "managers/period/period.h"

rtems_status_code rtems_rate_monotonic_create(rtems_name name, rtems_id *id)
{
    const rtems_status_code status = cad_rtems_check_creation(name, id);

    return (status == RTEMS_SUCCESSFUL) ? cad_to_rtems(cad_period_create(name, id)) : status;
}

rtems_status_code rtems_rate_monotonic_ident(rtems_name name, rtems_id *id)
{
    return cad_rtems_ident(&cad_periods, name, CAD_LOCAL_NODE, id);
}

rtems_status_code rtems_rate_monotonic_delete(rtems_id id)
{
    return cad_to_rtems(cad_period_delete(id));
}

rtems_status_code rtems_rate_monotonic_cancel(rtems_id id)
{
    return cad_to_rtems(cad_period_cancel(id));
}

rtems_status_code rtems_rate_monotonic_period(rtems_id id, rtems_interval length)
{
    return cad_to_rtems(cad_period_next(id, length));
}

rtems_status_code rtems_rate_monotonic_get_status(rtems_id id,
                                                  rtems_rate_monotonic_period_status *status)
{
    static const rtems_rate_monotonic_period_states states[3] = {
        [CAD_PERIOD_INACTIVE] = RATE_MONOTONIC_INACTIVE,
        [CAD_PERIOD_ACTIVE] = RATE_MONOTONIC_ACTIVE,
        [CAD_PERIOD_EXPIRED] = RATE_MONOTONIC_EXPIRED,
    };
    cad_period_report report;

    if (status == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    const cad_status found = cad_period_describe(id, &report);

    if (found == CAD_OK) {
        status->owner = report.owner;
        status->state = states[report.state];
        status->postponed_jobs_count = report.postponed;
        cad_to_timespec(report.time, &status->since_last_period);
        cad_to_timespec(report.processor_time, &status->executed_since_last_period);
    }
    return cad_to_rtems(found);
}
