format: 1
title: MISRA deviations
items:
  - id: misra/11.6/areas
    kind: deviation
    rule: 11.6
    category: required
    rationale: >-
      The heap works on addresses as numbers, and its interface has `void *`. It never reads or
      writes through these two.
    places:
      - {file: src/heap/extend.c, function: cadastre_heap_extend}
      - {file: src/heap/walk.c, function: cadastre_heap_walk}
