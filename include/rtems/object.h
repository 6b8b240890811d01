/* The parts of an id, and which node an object is on. */
#ifndef CADASTRE_RTEMS_OBJECT_H
#define CADASTRE_RTEMS_OBJECT_H

#include <rtems/types.h>

#ifdef __cplusplus
extern "C" {
#endif

#define OBJECTS_RTEMS_TASKS 1U
#define OBJECTS_RTEMS_TIMERS 2U
#define OBJECTS_RTEMS_SEMAPHORES 3U
#define OBJECTS_RTEMS_MESSAGE_QUEUES 4U
#define OBJECTS_RTEMS_PARTITIONS 5U
#define OBJECTS_RTEMS_REGIONS 6U
#define OBJECTS_RTEMS_PORTS 7U
#define OBJECTS_RTEMS_PERIODS 8U
#define OBJECTS_RTEMS_EXTENSIONS 9U
#define OBJECTS_RTEMS_BARRIERS 10U
#define OBJECTS_INTERNAL_API 1U
#define OBJECTS_CLASSIC_API 2U
#define OBJECTS_POSIX_API 3U
#define OBJECTS_INDEX_START_BIT 0U
#define OBJECTS_NODE_START_BIT 16U
#define OBJECTS_API_START_BIT 24U
#define OBJECTS_CLASS_START_BIT 27U

/* 1 unless the application is configured for multiprocessing. */
uint16_t rtems_object_get_local_node(void);

uint32_t rtems_object_id_get_node(rtems_id id);

#ifdef __cplusplus
}
#endif

#endif
