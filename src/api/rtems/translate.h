/* From the kernel's statuses to those of RTEMS. */
#ifndef CAD_API_RTEMS_TRANSLATE_H
#define CAD_API_RTEMS_TRANSLATE_H

#include <rtems/status.h>

#include "kernel/status.h"

extern const uint8_t cad_rtems_statuses[CAD_STATUS_COUNT];

/* The test lets the compiler drop the look-up from the paths that succeed. */
static inline rtems_status_code cad_to_rtems(cad_status status)
{
    return (status == CAD_OK) ? RTEMS_SUCCESSFUL : (rtems_status_code)cad_rtems_statuses[status];
}

#endif
