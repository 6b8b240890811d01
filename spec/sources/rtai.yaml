format: 1
title: RTAI API 5.1, Unified RTAI real-time memory management
sections:
  files: Files
  macros: Macros
  functions: Functions
  detailed-description: Detailed Description
  rt_global_heap_close: rt_global_heap_close
  rt_global_heap_open: rt_global_heap_open
  rt_heap_close: rt_heap_close
  rt_shm_alloc_adr: rt_shm_alloc_adr
  rtai_free: rtai_free
  rtai_kfree: rtai_kfree
  rtai_kmalloc: rtai_kmalloc
  rtai_malloc: rtai_malloc
  rtai_malloc_adr: rtai_malloc_adr
  rt_halloc: rt_halloc()
  rt_heap_open: rt_heap_open()
  rt_hfree: rt_hfree()
  rt_named_free: rt_named_free()
  rt_named_halloc: rt_named_halloc()
  rt_named_hfree: rt_named_hfree()
  rt_named_malloc: rt_named_malloc()
  rt_shm_alloc: rt_shm_alloc()
  rt_shm_free: rt_shm_free()
  rtheap_alloc: rtheap_alloc()
  rtheap_free: rtheap_free()
  rtheap_init: rtheap_init()
not_applicable:
  macros: An index of the macros, each of which has its own section.
  functions: An index of the functions, each of which has its own section.
  detailed-description: A heading with no text of its own.
