/* Looking into regions and partitions. These hold off other tasks, but not interrupts. */
#ifndef CADASTRE_INSPECT_H
#define CADASTRE_INSPECT_H

#include <cadastre/heap.h>
#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Visits each block in address order. The visitor may call what an interrupt handler may. */
rtems_status_code cadastre_region_walk(rtems_id id, cadastre_block_visitor visitor, void *argument);

/*
 * RTEMS_INTERNAL_ERROR, with the first fault, if the bookkeeping is damaged. Linear in the pages.
 */
rtems_status_code cadastre_region_check(rtems_id id, cadastre_fault *fault);

/* The same, or RTEMS_UNSATISFIED if a handler used the partition during the check. */
rtems_status_code cadastre_partition_check(rtems_id id, cadastre_fault *fault);

#ifdef __cplusplus
}
#endif

#endif
