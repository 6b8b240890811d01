format: 1
title: "Managers: regions"
header: rtems.h
items:
  - id: rtems_region_create
    kind: interface
    source: [rtems-region/create, rtems-region-older/create]
    signature: >-
      rtems_status_code rtems_region_create(rtems_name name, void *starting_address,
      uintptr_t length, uintptr_t page_size, rtems_attribute attribute_set, rtems_id *id)
    brief: Makes an area of memory into a region, which hands out segments of any size.
    description: >-
      The area is divided into pages, and a segment is a run of pages. The bookkeeping is taken
      from the area once, apart from the pages. The area belongs to the region until the region is
      deleted. A region is known only on the node that created it.
    parameters:
      name: Any number but 0, usually from `rtems_build_name`. It need not be unique.
      starting_address: The start of the area. It needs no alignment.
      length: The size of the area in bytes.
      page_size: >-
        Every segment's address and size are multiples of this. It is rounded up to a multiple of
        8, and 0 means 8. It need not be a power of two.
      attribute_set: "`RTEMS_FIFO` or `RTEMS_PRIORITY`. Other bits are ignored."
      id: Receives the id of the region.
    statuses:
      RTEMS_SUCCESSFUL: The region exists, as one free block.
      RTEMS_INVALID_NAME: "`name` is 0."
      RTEMS_INVALID_ADDRESS: "`starting_address` or `id` is NULL."
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_TOO_MANY: >-
        `CONFIGURE_MAXIMUM_REGIONS` regions exist or, if they are unlimited, the workspace has no
        room for more.
      RTEMS_INVALID_SIZE: >-
        The area cannot hold the bookkeeping and one page, reaches the end of the address space, or
        is longer than 2^28 pages.
    contexts: [initialization, task]
    time: Linear in the pages. It waits only while another task grows the table.

  - id: rtems/region/create
    kind: table
    text: A call of `rtems_region_create` shall have the outcomes in this table.
    interfaces: rtems_region_create
    source: [rtems-region/create, rtems-region-older/create, rtems-region-older/creating]
    rationale: >-
      The older edition refuses an unaligned area and a page size that is no multiple of four. The
      newer one does not, and it rules. Faults are reported in the order in which RTEMS tests them.
    code: [cad_region_create, cadastre_heap_init]
    given:
      Table:
        Free: fewer regions exist than are configured
        Full: as many regions exist as are configured
      Name:
        Valid: name is not 0
        Zero: name is 0
      Area:
        Aligned: the area is large enough, and starts on a page
        Unaligned: the area is large enough, and starts at an odd address
        Null: starting_address is NULL
        Empty: length is 0
        Tiny: the area is too small for the bookkeeping
        Wrapping: the area runs past the end of the address space
      Page:
        PowerOfTwo: page_size is 256
        Ragged: page_size is 21
        Zero: page_size is 0
        AboveLength: page_size is a power of two that is larger than the area
        Largest: page_size is the largest number that it can hold
      Pointer:
        Valid: id points to a variable
        Null: id is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Regions:
        OneMore: the variable holds the id of a new region, which has that name and one free block
        Same: no region is created, and neither the variable nor the area is written
      Unit:
        Given: a segment of one byte has the size and the alignment 256
        RoundedUp: a segment of one byte has the size and the alignment 24
        Eight: a segment of one byte has the size and the alignment 8
    defaults: {Regions: Same}
    cases:
      - {when: {Name: Zero}, then: {Status: RTEMS_INVALID_NAME}}
      - {when: {Area: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Table: Full}, then: {Status: RTEMS_TOO_MANY}}
      - {when: {Page: [AboveLength, Largest]}, then: {Status: RTEMS_INVALID_SIZE}}
      - {when: {Area: [Empty, Tiny, Wrapping]}, then: {Status: RTEMS_INVALID_SIZE}}
      - {when: {Page: Zero}, then: {Status: RTEMS_SUCCESSFUL, Regions: OneMore, Unit: Eight}}
      - {when: {Page: Ragged}, then: {Status: RTEMS_SUCCESSFUL, Regions: OneMore, Unit: RoundedUp}}
      - {then: {Status: RTEMS_SUCCESSFUL, Regions: OneMore, Unit: Given}}

  - id: rtems/region/attributes
    kind: interface
    source: [rtems-region/create, rtems-region-older/attribute-set]
    brief: Region attributes
    constants:
      RTEMS_FIFO: Tasks wait for a segment in the order of their arrival. This is the default.
      RTEMS_PRIORITY: Tasks wait by priority, and in the order of their arrival within one.

  - id: rtems/region/page-size
    kind: requirement
    text: >-
      A region's page shall be the smallest multiple of 8 that is above 0 and not below
      `page_size`.
    source: [rtems-region/create, rtems-region-older/definitions]
    rationale: The document leaves the least alignment open. RTEMS uses 8 on SPARC.
    interfaces: rtems_region_create

  - id: rtems/region/small-area
    kind: requirement
    text: An area of 200 bytes shall be enough for a region with pages of 8 bytes.
    rationale: RTEMS accepts such an area, so an application may rely on it.
    interfaces: rtems_region_create

  - id: rtems/region/stays-inside
    kind: requirement
    text: A region shall write to no byte outside its area, whatever the area's alignment.
    source: [rtems-region/create, rtems-region-older/definitions]
    interfaces: rtems_region_create
