/* Events: 32 flags a task. */
#ifndef CADASTRE_RTEMS_EVENT_H
#define CADASTRE_RTEMS_EVENT_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t rtems_event_set;

#define RTEMS_PENDING_EVENTS 0U
#define RTEMS_ALL_EVENTS 0xFFFFFFFFU

#define RTEMS_EVENT_0 0x00000001U
#define RTEMS_EVENT_1 0x00000002U
#define RTEMS_EVENT_2 0x00000004U
#define RTEMS_EVENT_3 0x00000008U
#define RTEMS_EVENT_4 0x00000010U
#define RTEMS_EVENT_5 0x00000020U
#define RTEMS_EVENT_6 0x00000040U
#define RTEMS_EVENT_7 0x00000080U
#define RTEMS_EVENT_8 0x00000100U
#define RTEMS_EVENT_9 0x00000200U
#define RTEMS_EVENT_10 0x00000400U
#define RTEMS_EVENT_11 0x00000800U
#define RTEMS_EVENT_12 0x00001000U
#define RTEMS_EVENT_13 0x00002000U
#define RTEMS_EVENT_14 0x00004000U
#define RTEMS_EVENT_15 0x00008000U
#define RTEMS_EVENT_16 0x00010000U
#define RTEMS_EVENT_17 0x00020000U
#define RTEMS_EVENT_18 0x00040000U
#define RTEMS_EVENT_19 0x00080000U
#define RTEMS_EVENT_20 0x00100000U
#define RTEMS_EVENT_21 0x00200000U
#define RTEMS_EVENT_22 0x00400000U
#define RTEMS_EVENT_23 0x00800000U
#define RTEMS_EVENT_24 0x01000000U
#define RTEMS_EVENT_25 0x02000000U
#define RTEMS_EVENT_26 0x04000000U
#define RTEMS_EVENT_27 0x08000000U
#define RTEMS_EVENT_28 0x10000000U
#define RTEMS_EVENT_29 0x20000000U
#define RTEMS_EVENT_30 0x40000000U
#define RTEMS_EVENT_31 0x80000000U

/* Works in an interrupt handler too. */
rtems_status_code rtems_event_send(rtems_id id, rtems_event_set event_in);

rtems_status_code rtems_event_receive(rtems_event_set event_in, rtems_option option_set,
                                      rtems_interval ticks, rtems_event_set *event_out);

#ifdef __cplusplus
}
#endif

#endif
