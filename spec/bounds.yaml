format: 1
title: Speed and size
# Worst cases on LEON3 at -O2, on a single node. `./waf bench` reads the formulas from here.
items:
  - id: bounds/region-get
    kind: performance
    text: >-
      In a region of one area, a get that does not wait shall take at most `370 + 38 L` instructions
      on LEON3, with `L` levels in the tree (log4 of pages / 24, rounded up, at least 2).
    rationale: The search descends the tree once, and the update climbs it once.
    interfaces: [rtems_region_get_segment, rn_getseg]
    evidence: {bench: [path/region-get, attack/region-get]}

  - id: bounds/region-get-areas
    kind: performance
    text: >-
      In a region of any number of areas, a get that does not wait shall take at most
      `520 + 136 A + 38 L` instructions on LEON3, with `A` areas and `L` levels in the tree (log4 of
      pages / 24, rounded up, at least 2).
    rationale: Each area that is passed costs one look at its largest block.
    interfaces: [rtems_region_get_segment, rn_getseg]
    evidence: {bench: [path/region-get-areas, attack/region-get-areas]}

  - id: bounds/region-get-waiting
    kind: performance
    text: >-
      A get that waits shall take at most `1480 + 136 A + 38 L + 9 W + 14 T` instructions on LEON3,
      with `A` areas, `L` levels in the tree (log4 of pages / 24, rounded up, at least 2), `W` tasks
      in the queue and `T` tasks that have a timeout.
    rationale: >-
      It walks the queue and the list of timeouts. One task switch is counted, and the time in which
      other tasks run is not.
    interfaces: [rtems_region_get_segment, rn_getseg]
    evidence: {bench: [path/region-get-waiting, attack/region-get-waiting]}

  - id: bounds/region-return
    kind: performance
    text: >-
      While no task waits, the return of a segment shall take at most `395 + 8 A + 29 L`
      instructions on LEON3, with `A` areas and `L` levels in the tree (log4 of pages / 24, rounded
      up, at least 2).
    rationale: Merging lowers one path of the tree and raises another.
    interfaces: [rtems_region_return_segment, rn_retseg]
    evidence: {bench: [path/region-return, attack/region-return]}

  - id: bounds/region-return-waiters
    kind: performance
    text: >-
      While tasks wait, the return of a segment shall take at most
      `1280 + 126 A + 29 L + W (500 + 245 A + 38 L)` instructions on LEON3, with `A` areas, `L`
      levels in the tree (log4 of pages / 24, rounded up, at least 2) and `W` tasks in the queue.
    rationale: Each waiter that is served costs a get, and one task switch may follow.
    interfaces: [rtems_region_return_segment, rn_retseg]
    evidence: {bench: [path/region-return-waiters, attack/region-return-waiters]}

  - id: bounds/region-resize
    kind: performance
    text: >-
      While no task waits, the resizing of a segment shall take at most `695 + 15 A + 29 L`
      instructions on LEON3, with `A` areas and `L` levels in the tree (log4 of pages / 24, rounded
      up, at least 2).
    rationale: Shrinking is a return of the tail, and growing updates one path of the tree.
    interfaces: [rtems_region_resize_segment]
    evidence: {bench: [path/region-resize, attack/region-resize]}

  - id: bounds/region-resize-waiters
    kind: performance
    text: >-
      While tasks wait, the resizing of a segment shall take at most
      `3100 + 134 A + 29 L + W (500 + 245 A + 38 L)` instructions on LEON3, with `A` areas, `L`
      levels in the tree (log4 of pages / 24, rounded up, at least 2) and `W` tasks in the queue.
    rationale: Each waiter that is served costs a get, and one task switch may follow.
    interfaces: [rtems_region_resize_segment]
    evidence: {bench: [path/region-resize-waiters, attack/region-resize-waiters]}

  - id: bounds/region-segment-size
    kind: performance
    text: >-
      Finding the size of a segment shall take at most `315 + 8 A` instructions on LEON3, with `A`
      areas.
    rationale: The chunk in which a block starts says where it ends.
    interfaces: [rtems_region_get_segment_size]
    evidence: {bench: [path/region-segment-size, attack/region-segment-size]}

  - id: bounds/region-refusal
    kind: performance
    text: >-
      Refusing an address that is no segment shall take at most `435 + 8 A + 66 L` instructions on
      LEON3, with `A` areas and `L` levels in the tree (log4 of pages / 24, rounded up, at least 2).
    rationale: To tell free memory from the inside of a segment, it finds the next free block.
    interfaces: [rtems_region_return_segment, rn_retseg, rtems_region_resize_segment,
                 rtems_region_get_segment_size]
    evidence: {bench: [path/region-refusal, attack/region-refusal]}

  - id: bounds/region-free-information
    kind: performance
    text: >-
      Reporting on the free blocks shall take at most `318 + 118 A` instructions on LEON3, with `A`
      areas.
    rationale: >-
      Only the largest block is looked for; the other figures are kept as the region is used.
    interfaces: [rtems_region_get_free_information]
    evidence: {bench: [path/region-free-information, attack/region-free-information]}

  - id: bounds/region-information
    kind: performance
    text: >-
      Reporting on all blocks shall take at most `390 + 174 A + 56 B` instructions on LEON3, with
      `A` areas and `B` blocks.
    rationale: It visits each block.
    interfaces: [rtems_region_get_information]
    evidence: {bench: [path/region-information, attack/region-information]}

  - id: bounds/region-create
    kind: performance
    text: >-
      Creating a region in a table that has room shall take at most `5250 + 0.56 P` instructions on
      LEON3, with `P` pages.
    rationale: It bisects for the number of pages, and clears the bookkeeping.
    interfaces: [rtems_region_create, rn_create]
    evidence: {bench: [path/region-create, attack/region-create]}

  - id: bounds/region-extend
    kind: performance
    text: >-
      While no task waits, an extension shall take at most
      `A (138000 + 69000 A + 45 L + P (9.8 + 0.24 L) + B (40 + 7.6 L)) - 53000` instructions on
      LEON3, with `A` areas, `P` pages afterwards, `B` blocks and `L` levels in the tree (log4 of
      pages / 24, rounded up, at least 2).
    rationale: >-
      Each merge rebuilds the bookkeeping of the merged area, and every pair of areas that touch may
      be tried again after it.
    interfaces: [rtems_region_extend]
    evidence: {bench: [path/region-extend, attack/region-extend]}

  - id: bounds/region-extend-waiters
    kind: performance
    text: >-
      While tasks wait, an extension shall take at most
      `A (138000 + 69000 A + 45 L + P (9.8 + 0.24 L) + B (40 + 7.6 L)) - 53000
      + W (750 + 245 A + 38 L)`
      instructions on LEON3, with `A` areas, `P` pages afterwards, `B` blocks, `L` levels in the
      tree (log4 of pages / 24, rounded up, at least 2) and `W` tasks in the queue.
    rationale: Each waiter that is served costs a get, and one task switch may follow.
    interfaces: [rtems_region_extend]
    evidence: {bench: [path/region-extend-waiters, attack/region-extend-waiters]}

  - id: bounds/region-delete
    kind: performance
    text: >-
      Deleting a region shall take at most `332 + 118 A` instructions on LEON3, with `A` areas.
    rationale: It reads the statistics, to see that no segment is in use.
    interfaces: [rtems_region_delete, rn_delete]
    evidence: {bench: [path/region-delete, attack/region-delete]}

  - id: bounds/ident
    kind: performance
    text: >-
      Looking up a name shall take at most `198 + 12 N` instructions on LEON3, with `N` places in
      the table.
    rationale: It compares the name of each object.
    interfaces: [rtems_region_ident, rn_ident, rtems_partition_ident, pt_ident]
    evidence: {bench: [path/ident, attack/ident]}

  - id: bounds/partition-get
    kind: performance
    text: >-
      Getting a buffer shall take at most `100` instructions on LEON3.
    rationale: It has no loop.
    interfaces: [rtems_partition_get_buffer, pt_getbuf]
    evidence: {bench: [path/partition-get, attack/partition-get]}

  - id: bounds/partition-return
    kind: performance
    text: >-
      Returning a buffer shall take at most `110` instructions on LEON3.
    rationale: It has no loop.
    interfaces: [rtems_partition_return_buffer, pt_retbuf]
    evidence: {bench: [path/partition-return, attack/partition-return]}

  - id: bounds/partition-create
    kind: performance
    text: >-
      Creating a partition in a table that has room shall take at most `965 + 5 B` instructions on
      LEON3, with `B` buffers.
    rationale: It takes a word for each buffer from the workspace, and links them.
    interfaces: [rtems_partition_create, pt_create]
    evidence: {bench: [path/partition-create, attack/partition-create]}

  - id: bounds/partition-delete
    kind: performance
    text: >-
      Deleting a partition shall take at most `840` instructions on LEON3.
    rationale: It returns one block to the workspace.
    interfaces: [rtems_partition_delete, pt_delete]
    evidence: {bench: [path/partition-delete, attack/partition-delete]}

  - id: bounds/table-growth
    kind: performance
    text: >-
      Growing an unlimited table shall add at most `2150 + 27 N + 206 G` instructions on LEON3 to a
      creation, with `N` places in the table and `G` of them new.
    rationale: It clears the new objects, and copies the table.
    code: [cad_table_next]
    evidence: {bench: [path/table-growth, attack/table-growth]}

  - id: bounds/analysis
    kind: requirement
    text: >-
      The longest-path analysis shall count each path, loop, call and window trap of sample code
      exactly, and refuse a loop or an indirect call on which it has no fact.
    rationale: The bounds rest on it.
    code: [validation/measurements/bounds/longest_path.py,
      validation/measurements/bounds/machine_code.py]
    evidence: {bench: "test_analysis::*"}
