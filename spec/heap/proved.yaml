format: 1
title: Heap
items:
  - id: proof/no-run-time-error
    kind: requirement
    text: >-
      Under its precondition, every function of the proof shall end, have no run-time error, write
      only what its contract allows, and meet that contract.
    rationale: Each of the other proved properties rests on the contracts of the functions below it.
    code: src/heap
    evidence: {prove: "*"}

  - id: proof/nothing-assumed
    kind: requirement
    text: The proof shall have no axiom, no admitted statement and no contract without a body.
    rationale: Any of these could hide a fault.
    code: verification/proof/plan.py
    evidence: {prove: rule/*}

  - id: proof/can-fail
    kind: requirement
    text: >-
      The proof shall fail on a wrong body, a wrong contract, an undefined shift, an axiom, an
      admitted statement and a contract without a body.
    rationale: A check is evidence only if it has been seen to fail.
    code: verification/proof
    evidence: {system: "test_proof::*"}

  - id: proof/invariant
    kind: requirement
    text: >-
      Initialization shall establish, and get, return and resize keep, that the blocks tile each
      area, that no two free blocks touch, and that the tree is exact.
    rationale: Every search relies on it.
    interfaces: [cadastre_heap_init, cadastre_heap_get, cadastre_heap_return, cadastre_heap_resize]
    code: [src/heap/logic/map.h, src/heap/logic/tree.h, src/heap/logic/pages.h]
    evidence:
      prove:
        [cadastre_heap_init, cadastre_heap_get, cadastre_heap_return, cadastre_heap_resize,
         cad_pages_init, blocks_tile_the_area, blocks_do_not_overlap, free_blocks_do_not_touch,
         cad_tree_*]

  - id: proof/get
    kind: requirement
    text: >-
      Get shall take the front of the lowest free block that fits, fail only if none does, and leave
      every other block alone.
    rationale: An application that has enough memory in one piece must be able to count on it.
    interfaces: cadastre_heap_get
    evidence:
      prove: [cadastre_heap_get, cad_list_choose, get_from, cad_pages_get, cad_fit_*, cad_chunk_*]

  - id: proof/aligned-get
    kind: requirement
    text: >-
      An aligned get shall add one segment, at a multiple of the alignment and inside a free block,
      or else change no block.
    rationale: A device cannot check the address that it is given.
    interfaces: cadastre_heap_get_aligned
    evidence:
      prove: [cadastre_heap_get_aligned, take_aligned, stride_for, pages_to_skip, count_failure,
              cad_pages_keep, cad_pages_fit, with_worst_gap, products_*]

  - id: proof/return
    kind: requirement
    text: >-
      Return shall accept exactly the starts of segments, join the segment with the free blocks that
      touch it, and change nothing when it refuses.
    rationale: A wrong or repeated return must never damage a heap.
    interfaces: cadastre_heap_return
    evidence:
      prove: [cadastre_heap_return, cad_heap_release, cad_release_*, cad_list_find,
              cad_pages_return, cad_blocks_*]

  - id: proof/resize
    kind: requirement
    text: >-
      Resize shall succeed exactly if the segment, with a free block after it, has the room, and
      keep the segment's start and every other segment.
    rationale: The caller goes on using the same address.
    interfaces: cadastre_heap_resize
    evidence: {prove: [cadastre_heap_resize, look_up, resize_in, cad_pages_resize, grow, shrink]}

  - id: proof/segments
    kind: requirement
    text: >-
      A segment shall hold the request, start at a multiple of the page size, and lie inside its
      area, apart from all bookkeeping and from every other segment.
    rationale: The step from bytes to pages and back is where overflows would hide.
    interfaces: [cadastre_heap_init, cadastre_heap_get]
    code: [src/heap/area.h, src/heap/layout.c]
    evidence:
      prove: [a_segment_*, segments_are_apart, cad_area_*, cad_layout_plan, place_pages, get_from]

  - id: proof/sizes
    kind: requirement
    text: >-
      The size of a segment, the largest free block and the capacity that a heap reports shall be
      exact.
    rationale: A request for the largest free block must succeed, and one for a byte more must not.
    interfaces: [cadastre_heap_segment_size, cadastre_heap_largest_free, cadastre_heap_capacity]
    evidence:
      prove: [cadastre_heap_segment_size, cadastre_heap_largest_free, cadastre_heap_capacity]

  - id: proof/partition-arithmetic
    kind: requirement
    text: >-
      A partition's buffers shall lie inside it and apart from each other, and exactly their starts
      be recognised.
    rationale: The size of a buffer is arbitrary, and a partition may end at the last address.
    code: [cad_buffer_count, cad_buffer_offset, cad_buffer_index]
    evidence: {prove: [cad_buffer_count, cad_buffer_offset, cad_buffer_index]}

  - id: proof/partition-accounting
    kind: requirement
    text: >-
      A partition shall hand out the oldest free buffer, fail only if none is free, take back
      exactly the buffers in use, and know whether any is in use.
    rationale: No buffer may be lost or held twice.
    code: [cad_free_list_init, cad_free_list_take, cad_free_list_give]
    evidence:
      prove: [cad_free_list_init, cad_free_list_take, cad_free_list_give,
        the_counters_tell_what_is_held]
