format: 1
title: "Managers: regions"
header: rtems.h
items:
  - id: rtems_region_get_segment_size
    kind: interface
    source: [rtems-region/get-segment-size, rtems-region-older/get-segment-size]
    signature: >-
      rtems_status_code rtems_region_get_segment_size(rtems_id id, void *segment, uintptr_t *size)
    brief: Gives the size of a segment.
    description: The size is a whole number of pages, and the application may use all of it.
    parameters:
      id: The region.
      segment: The start of the segment.
      size: Receives the size in bytes.
    statuses:
      RTEMS_SUCCESSFUL: The size has been stored.
      RTEMS_INVALID_ADDRESS: >-
        `size` is NULL, or `segment` is not the start of a segment of this region that is in use.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no region."
    contexts: [initialization, task]
    time: Linear in the areas. It waits only for another task's work on the region.

  - id: rtems/region/get-segment-size
    kind: table
    text: A call of `rtems_region_get_segment_size` shall have the outcomes in this table.
    interfaces: rtems_region_get_segment_size
    source:
      - rtems-region/get-segment-size
      - rtems-region-older/get-segment-size
      - rtems-region-older/obtaining-size
    code: [cad_region_segment_size, cadastre_heap_segment_size]
    given:
      Segment:
        Valid: the address is that of a segment of two pages
        Null: the address is NULL
        Below: the address is that of the page below the region
        Above: the address is above the region
        Bookkeeping: the address is in the region's area, but after its last page
        Unaligned: the address is four bytes into the segment
        Interior: the address is that of the segment's second page
        Returned: the segment has already been returned
      Id:
        Valid: the id names the region
        Deleted: the id named a region that has been deleted
        Foreign: the id names a task
      Pointer:
        Valid: size points to a variable
        Null: size is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        TwoPages: the variable holds the size of two pages
        Untouched: the variable keeps its value
      Region:
        Same: no byte of the region's memory and none of its figures changes
    defaults: {Result: Untouched, Region: Same}
    cases:
      - {when: {Segment: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Segment: Valid}, then: {Status: RTEMS_SUCCESSFUL, Result: TwoPages}}
      - {then: {Status: RTEMS_INVALID_ADDRESS}}
