format: 1
title: Speed and size
items:
  - id: bounds/region-get
    kind: performance
    text: >-
      In a region of one area that is not being checked, a get that does not wait shall take at most
      `440 + 37 L` instructions on LEON3.
    rationale: The search descends the tree once, and the update climbs it once.
    interfaces: [rtems_region_get_segment, rn_getseg]
    evidence: {bench: [path/region-get, attack/region-get]}

  - id: bounds/region-get-areas
    kind: performance
    text: >-
      In any region, a get that does not wait shall take at most `1800 + 142 A + 37 L` instructions
      on LEON3.
    rationale: Each area that is passed costs one look at its largest block.
    interfaces: [rtems_region_get_segment, rn_getseg]
    evidence: {bench: [path/region-get-areas, attack/region-get-areas]}

  - id: bounds/region-get-waiting
    kind: performance
    text: >-
      A get that waits shall take at most `2880 + 142 A + 37 L` instructions on LEON3.
    rationale: The queue and the timeouts take a bounded number of steps, however many tasks wait.
    interfaces: [rtems_region_get_segment, rn_getseg]
    evidence: {bench: [path/region-get-waiting, attack/region-get-waiting]}

  - id: bounds/region-return
    kind: performance
    text: >-
      In a region of one or two areas that is not being checked and has no waiter, a return shall
      take at most `451 + 7.3 A + 27 L` instructions on LEON3.
    rationale: Merging lowers one path of the tree and raises another.
    interfaces: [rtems_region_return_segment, rn_retseg]
    evidence: {bench: [path/region-return, attack/region-return]}

  - id: bounds/region-return-waiters
    kind: performance
    text: >-
      In any region, the return of a segment shall take at most `2470 + 15 A + 27 L + 1130 W + 234 A
      W + 37 L W` instructions on LEON3.
    rationale: Each waiter that is served costs a get.
    interfaces: [rtems_region_return_segment, rn_retseg]
    evidence: {bench: [path/region-return-waiters, attack/region-return-waiters]}

  - id: bounds/region-resize
    kind: performance
    text: >-
      In a region of one or two areas that is not being checked and has no waiter, a resize shall
      take at most `1190 + 7.3 A + 29 L` instructions on LEON3.
    rationale: Shrinking is a return of the tail, and growing updates one path of the tree.
    interfaces: [rtems_region_resize_segment]
    evidence: {bench: [path/region-resize, attack/region-resize]}

  - id: bounds/region-resize-waiters
    kind: performance
    text: >-
      In any region, the resizing of a segment shall take at most `3730 + 15 A + 29 L + 1130 W + 234
      A W + 37 L W` instructions on LEON3.
    rationale: Each waiter that is served costs a get.
    interfaces: [rtems_region_resize_segment]
    evidence: {bench: [path/region-resize-waiters, attack/region-resize-waiters]}

  - id: bounds/region-segment-size
    kind: performance
    text: >-
      Finding the size of a segment shall take at most `1550 + 7.3 A` instructions on LEON3.
    rationale: The chunk in which a block starts says where it ends.
    interfaces: [rtems_region_get_segment_size]
    evidence: {bench: [path/region-segment-size, attack/region-segment-size]}

  - id: bounds/region-refusal
    kind: performance
    text: >-
      Refusing an address that is no segment shall take at most `2100 + 22 A + 97 L` instructions on
      LEON3.
    rationale: To tell free memory from the inside of a segment, it finds the next free block.
    interfaces: [rtems_region_return_segment, rn_retseg, rtems_region_resize_segment,
      rtems_region_get_segment_size]
    evidence: {bench: [path/region-refusal, attack/region-refusal]}

  - id: bounds/region-free-information
    kind: performance
    text: >-
      Reporting on the free blocks shall take at most `1510 + 102 A` instructions on LEON3.
    rationale: Only the largest block is looked for; the other figures are kept up to date.
    interfaces: [rtems_region_get_free_information]
    evidence: {bench: [path/region-free-information, attack/region-free-information]}

  - id: bounds/region-information
    kind: performance
    text: >-
      Reporting on all blocks shall take at most `1520 + 111 A + 55 B` instructions on LEON3.
    rationale: It visits each block.
    interfaces: [rtems_region_get_information]
    evidence: {bench: [path/region-information, attack/region-information]}

  - id: bounds/region-create
    kind: performance
    text: >-
      Creating a region in a table that has room shall take at most `6160 + 0.71 P` instructions on
      LEON3.
    rationale: It bisects for the number of pages, and clears the bookkeeping.
    interfaces: [rtems_region_create, rn_create]
    evidence: {bench: [path/region-create, attack/region-create]}

  - id: bounds/region-extend
    kind: performance
    text: >-
      While no task waits, an extension shall take at most `-37100 + 119000 A + 0.71 P + 58700 A A +
      54 A B + 29 A L + 9.2 A P + 7.3 A B L` instructions on LEON3, with `P` counted afterwards.
    rationale: >-
      Each merge rebuilds the bookkeeping of the merged area, and every pair of areas that touch may
      be tried again after it.
    interfaces: [rtems_region_extend]
    evidence: {bench: [path/region-extend, attack/region-extend]}

  - id: bounds/region-extend-waiters
    kind: performance
    text: >-
      While tasks wait, an extension shall take at most `-35900 + 119000 A + 0.71 P + 1350 W + 58700
      A A + 54 A B + 29 A L + 9.2 A P + 234 A W + 37 L W + 7.3 A B L` instructions on LEON3, with
      `P` counted afterwards.
    rationale: Each waiter that is served costs a get.
    interfaces: [rtems_region_extend]
    evidence: {bench: [path/region-extend-waiters, attack/region-extend-waiters]}

  - id: bounds/region-delete
    kind: performance
    text: >-
      Deleting a region shall take at most `377` instructions on LEON3.
    rationale: It reads the statistics, to see that no segment is in use.
    interfaces: [rtems_region_delete, rn_delete]
    evidence: {bench: [path/region-delete, attack/region-delete]}

  - id: bounds/region-walk
    kind: performance
    text: >-
      A walk shall take at most `381 + 8.3 A + 55 B` instructions on LEON3, apart from its visitor.
    rationale: It visits each block.
    interfaces: [cadastre_region_walk]
    evidence: {bench: [path/region-walk, attack/region-walk]}

  - id: bounds/region-next-block
    kind: performance
    text: >-
      Finding the block after an address shall take at most `1610 + 7.3 A + 71 L + 2.5 P + 0.015 A P
      + 0.14 L P` instructions on LEON3, where `P` is 0 if the address is a block's start.
    rationale: From deep inside a segment it looks for the end, 512 pages at a time.
    interfaces: [cadastre_region_next_block]
    evidence: {bench: [path/region-next-block, attack/region-next-block]}

  - id: bounds/region-check
    kind: performance
    text: >-
      Checking a region shall take at most `20000 + 5940 A + 59 P` instructions on LEON3.
    rationale: It finishes a pass that is under way, and makes a whole one.
    interfaces: [cadastre_region_check]
    evidence: {bench: [path/region-check, attack/region-check]}

  - id: bounds/region-check-slice
    kind: performance
    text: >-
      A slice of a region's check shall take at most `19500` instructions on LEON3.
    rationale: It has 32 steps, each of one chunk or four nodes.
    interfaces: [cadastre_region_check_slice]
    evidence: {bench: [path/region-check-slice, attack/region-check-slice]}

  - id: bounds/region-get-aligned
    kind: performance
    text: >-
      An aligned get from a region shall take at most `4010 + 359 A + 94 L` instructions on LEON3.
    rationale: It is that of the heap.
    interfaces: [cadastre_region_get_aligned]
    evidence: {bench: [path/region-get-aligned, attack/region-get-aligned]}
