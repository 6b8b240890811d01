/* Semaphores and mutexes. */
#ifndef CADASTRE_RTEMS_SEM_H
#define CADASTRE_RTEMS_SEM_H

#include <rtems/tasks.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RTEMS_COUNTING_SEMAPHORE 0U
#define RTEMS_BINARY_SEMAPHORE 0x10U
#define RTEMS_SIMPLE_BINARY_SEMAPHORE 0x20U
#define RTEMS_SEMAPHORE_CLASS 0x30U
#define RTEMS_NO_INHERIT_PRIORITY 0U
#define RTEMS_INHERIT_PRIORITY 0x40U
#define RTEMS_NO_PRIORITY_CEILING 0U
#define RTEMS_PRIORITY_CEILING 0x80U
#define RTEMS_NO_MULTIPROCESSOR_RESOURCE_SHARING 0U
#define RTEMS_MULTIPROCESSOR_RESOURCE_SHARING 0x100U

rtems_status_code rtems_semaphore_create(rtems_name name, uint32_t count,
                                         rtems_attribute attribute_set,
                                         rtems_task_priority priority_ceiling, rtems_id *id);
rtems_status_code rtems_semaphore_ident(rtems_name name, uint32_t node, rtems_id *id);
rtems_status_code rtems_semaphore_delete(rtems_id id);
rtems_status_code rtems_semaphore_obtain(rtems_id id, rtems_option option_set,
                                         rtems_interval timeout);
rtems_status_code rtems_semaphore_release(rtems_id id);
rtems_status_code rtems_semaphore_flush(rtems_id id);

#ifdef __cplusplus
}
#endif

#endif
