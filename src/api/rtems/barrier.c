#include <rtems/barrier.h>

#include "api/rtems/translate.h"
#include "managers/barrier/barrier.h"

rtems_status_code rtems_barrier_create(rtems_name name, rtems_attribute attribute_set,
                                       uint32_t maximum_waiters, rtems_id *id)
{
    const bool is_automatic = (attribute_set & RTEMS_BARRIER_AUTOMATIC_RELEASE) != 0U;
    const rtems_status_code status = cad_rtems_check_creation(name, id);

    if (status != RTEMS_SUCCESSFUL) {
        return status;
    }
    if (is_automatic && (maximum_waiters == 0U)) {
        return RTEMS_INVALID_NUMBER;
    }
    return cad_to_rtems(cad_barrier_create(name, is_automatic ? maximum_waiters : 0U, id));
}

rtems_status_code rtems_barrier_ident(rtems_name name, rtems_id *id)
{
    return cad_rtems_ident(&cad_barriers, name, CAD_LOCAL_NODE, id);
}

rtems_status_code rtems_barrier_delete(rtems_id id)
{
    return cad_to_rtems(cad_barrier_delete(id));
}

rtems_status_code rtems_barrier_wait(rtems_id id, rtems_interval timeout)
{
    return cad_to_rtems(cad_barrier_wait(id, timeout));
}

rtems_status_code rtems_barrier_release(rtems_id id, uint32_t *released)
{
    if (released == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_barrier_release(id, released));
}
