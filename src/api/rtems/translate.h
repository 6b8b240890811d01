/* From the kernel's statuses to those of RTEMS. */
#ifndef CAD_API_RTEMS_TRANSLATE_H
#define CAD_API_RTEMS_TRANSLATE_H

#include <rtems/status.h>

#include "kernel/object.h"

extern const uint8_t cad_rtems_statuses[CAD_STATUS_COUNT];

/* The test lets the compiler drop the look-up from the paths that succeed. */
static inline rtems_status_code cad_to_rtems(cad_status status)
{
    return (status == CAD_OK) ? RTEMS_SUCCESSFUL : (rtems_status_code)cad_rtems_statuses[status];
}

/* What every creation checks first. */
static inline rtems_status_code cad_rtems_check_creation(rtems_name name, const rtems_id *id)
{
    if (name == 0U) {
        return RTEMS_INVALID_NAME;
    }
    return (id == NULL) ? RTEMS_INVALID_ADDRESS : RTEMS_SUCCESSFUL;
}

static inline rtems_status_code cad_rtems_ident(const cad_table *table, rtems_name name,
                                                uint32_t node, rtems_id *id)
{
    if (id == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return (name == 0U) ? RTEMS_INVALID_NAME : cad_to_rtems(cad_table_ident(table, name, node, id));
}

#endif
