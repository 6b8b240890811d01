/* The Region manager: segments of any size, by lowest-address first fit. */
#ifndef CADASTRE_RTEMS_REGION_H
#define CADASTRE_RTEMS_REGION_H

#include <cadastre/heap.h>
#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef cadastre_heap_blocks Heap_Information;
typedef cadastre_heap_statistics Heap_Statistics;
typedef cadastre_heap_information Heap_Information_block;

/* Linear in the area. */
rtems_status_code rtems_region_create(rtems_name name, void *starting_address, uintptr_t length,
                                      uintptr_t page_size, rtems_attribute attribute_set,
                                      rtems_id *id);

/* The only directive here that works in an interrupt handler. */
rtems_status_code rtems_region_ident(rtems_name name, rtems_id *id);

rtems_status_code rtems_region_delete(rtems_id id);

/* Linear in the added area and those that it merges with. */
rtems_status_code rtems_region_extend(rtems_id id, void *starting_address, uintptr_t length);

/* O(log pages) an area, whatever the number of blocks. */
rtems_status_code rtems_region_get_segment(rtems_id id, uintptr_t size, rtems_option option_set,
                                           rtems_interval timeout, void **segment);

/* O(areas + log pages), and one get for each waiter served. */
rtems_status_code rtems_region_return_segment(rtems_id id, void *segment);

/* The segment never moves. It costs the same as a return. */
rtems_status_code rtems_region_resize_segment(rtems_id id, void *segment, uintptr_t size,
                                              uintptr_t *old_size);

rtems_status_code rtems_region_get_segment_size(rtems_id id, void *segment, uintptr_t *size);

/* Linear in the blocks. */
rtems_status_code rtems_region_get_information(rtems_id id, Heap_Information_block *the_info);

/* Zeroes Used. Linear in the areas. */
rtems_status_code rtems_region_get_free_information(rtems_id id, Heap_Information_block *the_info);

#ifdef __cplusplus
}
#endif

#endif
