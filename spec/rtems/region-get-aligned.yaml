format: 1
title: "Managers: regions"
header: cadastre/region.h
items:
  - id: cadastre_region_get_aligned
    kind: interface
    rationale: A buffer for DMA must be aligned.
    signature: >-
      rtems_status_code cadastre_region_get_aligned(rtems_id id, uintptr_t size, uintptr_t
      alignment, void **segment)
    brief: Takes a segment whose address is a multiple of an alignment.
    description: The segment is like any other. The pages before and after it stay free.
    parameters:
      id: The region.
      size: The bytes.
      alignment: A power of two.
      segment: Receives the address, or NULL.
    statuses:
      RTEMS_SUCCESSFUL: The caller holds the segment.
      RTEMS_INVALID_ADDRESS: "`segment` is NULL."
      RTEMS_INVALID_NUMBER: The alignment is no power of two.
      RTEMS_INVALID_SIZE: The size is 0, or more than the region can ever hold.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no region."
      RTEMS_UNSATISFIED: No free block holds the size and the worst gap before such an address.
    contexts: [initialization, task]
    time: Logarithmic in the size of the region. It never waits for memory.

  - id: rtems/region/get-aligned
    kind: table
    text: A call of `cadastre_region_get_aligned` shall have the outcomes in this table.
    rationale: A buffer for DMA must be aligned.
    interfaces: cadastre_region_get_aligned
    given:
      Size:
        Small: 100 bytes
        Zero: none
        All: all that the region has
        Beyond: more than it has
      Alignment:
        Page: that of a page
        Large: "1024"
        Odd: "24"
        Zero: "0"
      Pointer:
        Valid: the pointer for the result is valid
        Null: it is NULL
      Id:
        Valid: the id names the region
        Deleted: it named a region that has been deleted
        Foreign: it names a task
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Segment:
        Aligned: it is aligned, and only its own pages are taken
        None: nothing is taken
    defaults: {Segment: None}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Alignment: [Odd, Zero]}, then: {Status: RTEMS_INVALID_NUMBER}}
      - {when: {Size: Zero}, then: {Status: RTEMS_INVALID_SIZE}}
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Size: Beyond}, then: {Status: RTEMS_INVALID_SIZE}}
      - {when: {Size: All, Alignment: Large}, then: {Status: RTEMS_UNSATISFIED}}
      - {then: {Status: RTEMS_SUCCESSFUL, Segment: Aligned}}

  - id: rtems/region/aligned-while-checked
    kind: requirement
    text: An aligned get between two slices of a check shall not make that check report a fault.
    rationale: It adds a free block before the segment, which no other get does.
    interfaces: cadastre_region_get_aligned
