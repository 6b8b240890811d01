/* Looking into regions and partitions. They stay in use during all of these but the walk. */
#ifndef CADASTRE_INSPECT_H
#define CADASTRE_INSPECT_H

#include <cadastre/heap.h>
#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The first block that starts above an address; NULL gives the first of all. RTEMS_UNSATISFIED if
 * there is none.
 */
rtems_status_code cadastre_region_next_block(rtems_id id, const void *after, cadastre_block *block);

/*
 * Visits each block in address order. The visitor may call what an interrupt handler may.
 * No other task runs until the walk ends, however urgent: prefer cadastre_region_next_block().
 */
rtems_status_code cadastre_region_walk(rtems_id id, cadastre_block_visitor visitor, void *argument);

/*
 * RTEMS_INTERNAL_ERROR, with the first fault, if the bookkeeping is damaged. Linear in the pages.
 */
rtems_status_code cadastre_region_check(rtems_id id, cadastre_fault *fault);
rtems_status_code cadastre_partition_check(rtems_id id, cadastre_fault *fault);

/* The next bounded slice of such a check. Stores whether it has completed a pass. */
rtems_status_code cadastre_region_check_slice(rtems_id id, bool *complete, cadastre_fault *fault);
rtems_status_code cadastre_partition_check_slice(rtems_id id, bool *complete,
                                                 cadastre_fault *fault);

#ifdef __cplusplus
}
#endif

#endif
