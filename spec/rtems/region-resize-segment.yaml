format: 1
title: "Managers: regions"
header: rtems.h
items:
  - id: rtems_region_resize_segment
    kind: interface
    source: [rtems-region/resize-segment, rtems-region-older/resize-segment]
    signature: >-
      rtems_status_code rtems_region_resize_segment(rtems_id id, void *segment, uintptr_t size,
      uintptr_t *old_size)
    brief: Makes a segment longer or shorter, without moving it.
    description: >-
      A segment can grow only into a free block that directly follows it. If that fails, take a new
      segment, copy `old_size` bytes and return the old one. Pages that a segment gives up serve
      the tasks that wait, as after a return.
    parameters:
      id: The region.
      segment: The start of the segment.
      size: The bytes needed. They are rounded up to whole pages; 0 keeps one page.
      old_size: Receives the size before the call, also with `RTEMS_UNSATISFIED`.
    statuses:
      RTEMS_SUCCESSFUL: The segment has the new size.
      RTEMS_INVALID_ADDRESS: >-
        `old_size` is NULL, or `segment` is not the start of a segment of this region that is in
        use.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no region."
      RTEMS_UNSATISFIED: Too few free pages follow the segment.
    contexts: [initialization, task]
    time: >-
      Logarithmic in the pages and linear in the areas, plus one get for each task that it serves.
      It waits only for another task's work on the region.

  - id: rtems/region/resize-segment
    kind: table
    text: A call of `rtems_region_resize_segment` shall have the outcomes in this table.
    interfaces: rtems_region_resize_segment
    source:
      - rtems-region/resize-segment
      - rtems-region-older/resize-segment
      - rtems-region-older/changing-size
    rationale: >-
      The documents are silent on a size of 0, and on `old_size` when the segment cannot grow. Both
      are as in RTEMS.
    code: [cad_region_resize, cadastre_heap_resize]
    given:
      Next:
        Used: a segment in use follows the segment, and three free pages precede it
        Free: two free pages follow the segment, and three precede it
      Segment:
        Valid: the address is that of a segment of two pages
        Null: the address is NULL
        Below: the address is that of the page below the region
        Above: the address is above the region
        Bookkeeping: the address is in the region's area, but after its last page
        Unaligned: the address is four bytes into the segment
        Interior: the address is that of the segment's second page
        Returned: the segment has already been returned
      Size:
        Zero: size is 0
        OnePage: size is one page
        TwoPages: size is one page and one byte
        ThreePages: size is two pages and one byte
        FourPages: size is four pages
        FivePages: size is four pages and one byte
        Huge: size is the largest number that it can hold
      Id:
        Valid: the id names the region
        Deleted: the id named a region that has been deleted
        Foreign: the id names a task
      Pointer:
        Valid: old_size points to a variable
        Null: old_size is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        TwoPages: the variable holds the size of two pages
        Untouched: the variable keeps its value
      Region:
        One: the segment keeps its start and has one page; no other segment changes
        Two: the segment keeps its start and its two pages; no other segment changes
        Three: the segment keeps its start and has three pages; no other segment changes
        Four: the segment keeps its start and has four pages; no other segment changes
        Same: no byte of the region's memory and none of its figures changes
    defaults: {Result: Untouched, Region: Same}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - when: {Segment: [Null, Below, Above, Bookkeeping, Unaligned, Interior, Returned]}
        then: {Status: RTEMS_INVALID_ADDRESS}
      - when: {Size: [Zero, OnePage]}
        then: {Status: RTEMS_SUCCESSFUL, Result: TwoPages, Region: One}
      - when: {Size: TwoPages}
        then: {Status: RTEMS_SUCCESSFUL, Result: TwoPages, Region: Two}
      - when: {Size: ThreePages, Next: Free}
        then: {Status: RTEMS_SUCCESSFUL, Result: TwoPages, Region: Three}
      - when: {Size: FourPages, Next: Free}
        then: {Status: RTEMS_SUCCESSFUL, Result: TwoPages, Region: Four}
      - {then: {Status: RTEMS_UNSATISFIED, Result: TwoPages}}

  - id: rtems/region/contents-kept
    kind: requirement
    text: No directive shall change a byte of a segment in use, even of one that it resizes.
    source: [rtems-region/resize-segment, rtems-region-older/changing-size]
    interfaces:
      - rtems_region_get_segment
      - rtems_region_return_segment
      - rtems_region_resize_segment
