/* Tasks. Priority 1 is the highest. */
#ifndef CADASTRE_RTEMS_TASKS_H
#define CADASTRE_RTEMS_TASKS_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void rtems_task;
typedef uintptr_t rtems_task_argument;
typedef rtems_task (*rtems_task_entry)(rtems_task_argument argument);
typedef uint32_t rtems_task_priority;
typedef uint32_t rtems_mode;

#define RTEMS_SELF 0U
#define RTEMS_WHO_AM_I 0U
#define RTEMS_YIELD_PROCESSOR 0U

#define RTEMS_CURRENT_PRIORITY 0U
#define RTEMS_NO_PRIORITY 0U
#define RTEMS_MINIMUM_PRIORITY 1U
#define RTEMS_MAXIMUM_PRIORITY 255U

#define RTEMS_MINIMUM_STACK_SIZE 4096U
#define RTEMS_CONFIGURED_MINIMUM_STACK_SIZE 0U

#define RTEMS_DEFAULT_MODES 0U
#define RTEMS_PREEMPT 0U
#define RTEMS_NO_PREEMPT 0x100U
#define RTEMS_NO_TIMESLICE 0U
#define RTEMS_TIMESLICE 0x200U
#define RTEMS_ASR 0U
#define RTEMS_NO_ASR 0x400U
#define RTEMS_INTERRUPT_LEVEL(level) ((rtems_mode)(level)&RTEMS_INTERRUPT_MASK)
#define RTEMS_CURRENT_MODE 0U
#define RTEMS_INTERRUPT_MASK 0xFU
#define RTEMS_PREEMPT_MASK 0x100U
#define RTEMS_TIMESLICE_MASK 0x200U
#define RTEMS_ASR_MASK 0x400U
#define RTEMS_ALL_MODE_MASKS 0xFFFFU

#define RTEMS_TASK_STORAGE_ALIGNMENT 8U
/* It adds the reserve for interrupts, and the task's part of the C library. */
#define RTEMS_TASK_STORAGE_SIZE(size, attributes) ((size) + 3072U + (0U * (attributes)))

typedef struct {
    rtems_name name;
    rtems_task_priority initial_priority;
    void *storage_area;
    size_t storage_size;
    size_t maximum_thread_local_storage_size;
    void (*storage_free)(void *storage_area);
    rtems_mode initial_modes;
    rtems_attribute attributes;
} rtems_task_config;

rtems_status_code rtems_task_construct(const rtems_task_config *config, rtems_id *id);

rtems_status_code rtems_task_create(rtems_name name, rtems_task_priority initial_priority,
                                    size_t stack_size, rtems_mode initial_modes,
                                    rtems_attribute attribute_set, rtems_id *id);

/* Returning from the entry point is a fatal error. */
rtems_status_code rtems_task_start(rtems_id id, rtems_task_entry entry_point,
                                   rtems_task_argument argument);

rtems_status_code rtems_task_restart(rtems_id id, rtems_task_argument argument);

rtems_status_code rtems_task_delete(rtems_id id);
RTEMS_NO_RETURN void rtems_task_exit(void);

rtems_status_code rtems_task_ident(rtems_name name, uint32_t node, rtems_id *id);
rtems_id rtems_task_self(void);

rtems_status_code rtems_task_suspend(rtems_id id);
rtems_status_code rtems_task_resume(rtems_id id);
rtems_status_code rtems_task_is_suspended(rtems_id id);

rtems_status_code rtems_task_set_priority(rtems_id id, rtems_task_priority new_priority,
                                          rtems_task_priority *old_priority);

rtems_status_code rtems_task_get_scheduler(rtems_id task_id, rtems_id *scheduler_id);
rtems_status_code rtems_task_get_priority(rtems_id task_id, rtems_id scheduler_id,
                                          rtems_task_priority *priority);

/* The interrupt level must stay 0. */
rtems_status_code rtems_task_mode(rtems_mode mode_set, rtems_mode mask,
                                  rtems_mode *previous_mode_set);

rtems_status_code rtems_task_wake_after(rtems_interval ticks);

#ifdef __cplusplus
}
#endif

#endif
