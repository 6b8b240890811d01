/* Which node an object is on. */
#ifndef CADASTRE_RTEMS_OBJECT_H
#define CADASTRE_RTEMS_OBJECT_H

#include <rtems/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1 unless the application is configured for multiprocessing. */
uint16_t rtems_object_get_local_node(void);

uint32_t rtems_object_id_get_node(rtems_id id);

#ifdef __cplusplus
}
#endif

#endif
