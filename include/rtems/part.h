/* The Partition manager: buffers of one size, reused first in, first out. */
#ifndef CADASTRE_RTEMS_PART_H
#define CADASTRE_RTEMS_PART_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RTEMS_PARTITION_ALIGNMENT __SIZEOF_POINTER__

/* Linear in the buffers, and takes 4 bytes for each from the workspace. */
rtems_status_code rtems_partition_create(rtems_name name, void *starting_address, uintptr_t length,
                                         size_t buffer_size, rtems_attribute attribute_set,
                                         rtems_id *id);

rtems_status_code rtems_partition_ident(rtems_name name, uint32_t node, rtems_id *id);

rtems_status_code rtems_partition_delete(rtems_id id);

/* On a local partition these take constant time, and work in an interrupt handler. */
rtems_status_code rtems_partition_get_buffer(rtems_id id, void **buffer);
rtems_status_code rtems_partition_return_buffer(rtems_id id, void *buffer);

#ifdef __cplusplus
}
#endif

#endif
