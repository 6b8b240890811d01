format: 1
title: MISRA deviations
items:
  - id: misra/11.6/rtai
    kind: deviation
    rule: 11.6
    category: required
    rationale: >-
      The caller's memory comes as `void *`, and finding its alignment or its place in a heap is
      arithmetic on its address.
    places:
      - {file: src/managers/extent_heap/extent_heap.c, function: [format_extent, cad_extent_heap_return]}
      - {file: src/managers/shared_memory/shared_heap.c, function: page_of}
