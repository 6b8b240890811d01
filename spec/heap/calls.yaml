format: 1
title: Heap
header: cadastre/heap.h
items:
  - id: heap/types
    kind: interface
    rationale: The allocator is of use without the kernel.
    brief: Types
    types:
      cadastre_heap: >-
        A heap's control block. Its members are private. It has no lock, so the caller keeps calls
        on one heap apart. Pointers other than the addresses of areas and segments must be valid.
      cadastre_heap_status: "`CADASTRE_HEAP_OK`, which is 0, or the reason for a refusal."
      cadastre_heap_information: >-
        `Free` and `Used`, each a `cadastre_heap_blocks`, and `Stats`, a `cadastre_heap_statistics`.
      cadastre_heap_blocks: The `number` of blocks, and the `largest` and `total` sizes in bytes.
      cadastre_heap_statistics: >-
        In bytes: `size` (all pages), `free_size`, its lowest value `min_free_size`, and
        `lifetime_allocated` and `lifetime_freed`, which include resizing. In blocks: `used_blocks`,
        `free_blocks` and its highest value `max_free_blocks`. In calls: `allocs`, `failed_allocs`,
        `frees` and `resizes`. In areas that successful gets looked at: `searches` in all, and
        `max_search` for one. The 32-bit counters wrap.
      cadastre_block_visitor: >-
        A function that is given a block's start, its size, whether it is in use, and an argument.
        It returns false to end the walk.
      cadastre_fault: A constant text `what`, and the address `where` of the bookkeeping at fault.

  - id: cadastre_heap_init
    kind: interface
    rationale: The counterpart of creating a region.
    signature: >-
      cadastre_heap_status cadastre_heap_init(cadastre_heap *heap, void *start, uintptr_t length,
      uintptr_t page_size)
    brief: Makes a heap of one area, which also holds the bookkeeping.
    parameters:
      heap: The control block.
      start: The area, at any alignment.
      length: Its size in bytes.
      page_size: The unit and alignment of segments. It is rounded up to a multiple of 8; 0 means 8.
    statuses:
      CADASTRE_HEAP_OK: The heap is one free block.
      CADASTRE_HEAP_BAD_PAGE_SIZE: Rounding the page size would overflow.
      CADASTRE_HEAP_BAD_AREA: >-
        The area is at NULL, includes the last address, cannot hold a page, or is longer than 2^28
        pages.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the pages.

  - id: cadastre_heap_extend
    kind: interface
    rationale: The counterpart of extending a region.
    signature: >-
      cadastre_heap_status cadastre_heap_extend(cadastre_heap *heap, void *start, uintptr_t length)
    brief: Adds memory to a heap.
    description: >-
      It merges with the areas that it touches, unless segments leave no room for the larger
      bookkeeping at the ends. It is then an area of its own, and each later extension tries again.
    parameters:
      heap: The heap.
      start: The memory, at any alignment.
      length: Its size in bytes.
    statuses:
      CADASTRE_HEAP_OK: The memory belongs to the heap.
      CADASTRE_HEAP_BAD_AREA: >-
        The memory is at NULL, includes the last address, overlaps an area, is shorter than 8 bytes
        or longer than 2^28 pages, or would neither add a page nor join two areas.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas and in the pages of the merged area, for each merge.

  - id: cadastre_heap_get
    kind: interface
    rationale: The counterpart of getting a segment without waiting.
    signature: void *cadastre_heap_get(cadastre_heap *heap, uintptr_t size)
    brief: Takes a segment from the front of the lowest free block that is large enough.
    parameters:
      heap: The heap.
      size: The bytes wanted. They are rounded up to whole pages.
    returns: The segment, or NULL if `size` is 0 or no free block is large enough.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas, plus logarithmic in the pages.

  - id: cadastre_heap_get_aligned
    kind: interface
    rationale: A buffer for DMA must be aligned.
    signature: >-
      void *cadastre_heap_get_aligned(cadastre_heap *heap, uintptr_t size, uintptr_t alignment)
    brief: Takes a segment whose address is a multiple of an alignment.
    parameters:
      heap: The heap.
      size: The bytes.
      alignment: A power of two.
    returns: >-
      The segment, or NULL if no free block holds the size and the worst gap before such an address.
    contexts: [initialization, task, interrupt, process]
    time: Logarithmic in the pages, for each area.

  - id: cadastre_heap_return
    kind: interface
    rationale: The counterpart of returning a segment.
    signature: cadastre_heap_status cadastre_heap_return(cadastre_heap *heap, void *segment)
    brief: Frees a segment, and joins it with the free blocks that it touches.
    parameters:
      heap: The heap.
      segment: Any address.
    statuses:
      CADASTRE_HEAP_OK: The segment is free.
      CADASTRE_HEAP_OUTSIDE: The address is in no page of the heap.
      CADASTRE_HEAP_NOT_A_START: The address is inside a segment.
      CADASTRE_HEAP_ALREADY_FREE: The address is in a free block.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas, plus logarithmic in the pages.

  - id: cadastre_heap_resize
    kind: interface
    rationale: The counterpart of resizing a segment.
    signature: >-
      cadastre_heap_status cadastre_heap_resize(cadastre_heap *heap, void *segment, uintptr_t size,
      uintptr_t *old_size)
    brief: Moves a segment's end.
    parameters:
      heap: The heap.
      segment: Any address.
      size: The bytes wanted. They are rounded up to whole pages; 0 keeps one page.
      old_size: Receives the size before the call, whenever `segment` is a segment.
    statuses:
      CADASTRE_HEAP_OK: The segment has the new size.
      CADASTRE_HEAP_NO_ROOM: Too few free pages follow the segment.
      CADASTRE_HEAP_OUTSIDE: The address is in no page of the heap.
      CADASTRE_HEAP_NOT_A_START: The address is inside a segment.
      CADASTRE_HEAP_ALREADY_FREE: The address is in a free block.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas, plus logarithmic in the pages.

  - id: cadastre_heap_segment_size
    kind: interface
    rationale: The counterpart of asking a region for a segment's size.
    signature: >-
      cadastre_heap_status cadastre_heap_segment_size(const cadastre_heap *heap,
      const void *segment, uintptr_t *size)
    brief: Tells a segment's size.
    parameters:
      heap: The heap.
      segment: Any address.
      size: Receives the size, a multiple of the page size.
    statuses:
      CADASTRE_HEAP_OK: The size is stored.
      CADASTRE_HEAP_OUTSIDE: The address is in no page of the heap.
      CADASTRE_HEAP_NOT_A_START: The address is inside a segment.
      CADASTRE_HEAP_ALREADY_FREE: The address is in a free block.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas. A refusal adds the logarithm of the pages.

  - id: cadastre_heap_capacity
    kind: interface
    rationale: A caller that can wait must know whether waiting can help.
    signature: uintptr_t cadastre_heap_capacity(const cadastre_heap *heap)
    brief: Tells the largest request that would succeed if every segment were returned.
    parameters: {heap: The heap.}
    returns: The size in bytes.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas.

  - id: cadastre_heap_largest_free
    kind: interface
    rationale: A caller that serves waiters must know whose request fits.
    signature: uintptr_t cadastre_heap_largest_free(const cadastre_heap *heap)
    brief: Tells the largest request that would succeed now.
    parameters: {heap: The heap.}
    returns: The size in bytes, or 0.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas.

  - id: cadastre_heap_get_free_information
    kind: interface
    rationale: The counterpart of a region's free information.
    signature: >-
      void cadastre_heap_get_free_information(const cadastre_heap *heap,
      cadastre_heap_information *information)
    brief: Tells about the free blocks, and gives the statistics.
    parameters:
      heap: The heap.
      information: Receives `Free` and `Stats`. `Used` becomes zero.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the areas.

  - id: cadastre_heap_get_information
    kind: interface
    rationale: The counterpart of a region's information.
    signature: >-
      void cadastre_heap_get_information(const cadastre_heap *heap,
      cadastre_heap_information *information)
    brief: Tells about the free and the used blocks, and gives the statistics.
    parameters:
      heap: The heap.
      information: Receives the figures.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the blocks.

  - id: cadastre_heap_walk
    kind: interface
    rationale: Applications need to find leaks, and to see how a heap is fragmented.
    signature: >-
      void cadastre_heap_walk(const cadastre_heap *heap, cadastre_block_visitor visitor,
      void *argument)
    brief: Shows each block to a function, in address order.
    parameters:
      heap: The heap.
      visitor: It must not change the heap.
      argument: Is passed to the visitor.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the blocks.

  - id: cadastre_heap_check
    kind: interface
    rationale: >-
      Radiation flips bits, and an application should find that out before it relies on them.
    signature: bool cadastre_heap_check(const cadastre_heap *heap, cadastre_fault *fault)
    brief: Looks for damage in the bookkeeping.
    description: It changes nothing and reads only the bookkeeping, whatever that holds.
    parameters:
      heap: The heap.
      fault: Receives the first fault, if there is one.
    returns: True if the bookkeeping is consistent.
    contexts: [initialization, task, interrupt, process]
    time: Linear in the pages.
