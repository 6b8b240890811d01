/* Barriers. */
#ifndef CADASTRE_RTEMS_BARRIER_H
#define CADASTRE_RTEMS_BARRIER_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RTEMS_BARRIER_MANUAL_RELEASE 0U
#define RTEMS_BARRIER_AUTOMATIC_RELEASE 0x200U

rtems_status_code rtems_barrier_create(rtems_name name, rtems_attribute attribute_set,
                                       uint32_t maximum_waiters, rtems_id *id);
rtems_status_code rtems_barrier_ident(rtems_name name, rtems_id *id);
rtems_status_code rtems_barrier_delete(rtems_id id);
rtems_status_code rtems_barrier_wait(rtems_id id, rtems_interval timeout);
rtems_status_code rtems_barrier_release(rtems_id id, uint32_t *released);

#ifdef __cplusplus
}
#endif

#endif
