/* Timers, and the task that serves them. */
#ifndef CADASTRE_RTEMS_TIMER_H
#define CADASTRE_RTEMS_TIMER_H

#include <rtems/tasks.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void rtems_timer_service_routine;
typedef rtems_timer_service_routine (*rtems_timer_service_routine_entry)(rtems_id id,
                                                                         void *user_data);

#define RTEMS_TIMER_SERVER_DEFAULT_PRIORITY 0xFFFFFFFFU

rtems_status_code rtems_timer_create(rtems_name name, rtems_id *id);
rtems_status_code rtems_timer_ident(rtems_name name, rtems_id *id);
rtems_status_code rtems_timer_delete(rtems_id id);
rtems_status_code rtems_timer_cancel(rtems_id id);
rtems_status_code rtems_timer_reset(rtems_id id);
rtems_status_code rtems_timer_fire_after(rtems_id id, rtems_interval ticks,
                                         rtems_timer_service_routine_entry routine,
                                         void *user_data);
rtems_status_code rtems_timer_initiate_server(rtems_task_priority priority, size_t stack_size,
                                              rtems_attribute attribute_set);
rtems_status_code rtems_timer_server_fire_after(rtems_id id, rtems_interval ticks,
                                                rtems_timer_service_routine_entry routine,
                                                void *user_data);

#ifdef __cplusplus
}
#endif

#endif
