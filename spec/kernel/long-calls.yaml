format: 1
title: "Kernel: long calls"
items:
  - id: long-calls/same-object
    kind: requirement
    text: >-
      A call on a region that another task is at work on shall wait for the end of that work, even
      with `RTEMS_NO_WAIT`.
    rationale: >-
      The option and the timeout concern memory. A refusal would tell the caller that there is none.
    interfaces: [rtems_region_get_segment, rtems_region_get_information]
    code: cad_region_find

  - id: long-calls/inheritance
    kind: requirement
    text: >-
      While an urgent task waits for a lower task's work on a region or an RTAI name, a task of
      middle priority shall not run.
    rationale: It could prolong the wait without bound.
    code: [cad_wait_for, src/kernel/inheritance.c]

  - id: long-calls/chain
    kind: requirement
    text: >-
      The task at work shall run at the priority of its most urgent waiter, as waiters come, change
      their priority or are deleted, and at its own once the work is done.
    rationale: Inheritance must neither miss a waiter nor outlast it.
    code: [cad_inheritance_update, cad_queue_flush]
    bsp: leon3

  - id: long-calls/not-preemptible
    kind: requirement
    text: >-
      While a task that is not preemptible waits for another's work, no third task shall run.
    rationale: It relies on running alone, and none of its calls was one that blocks.
    code: src/kernel/follow.c

  - id: long-calls/other-objects
    kind: requirement
    text: >-
      A task shall use other regions, partitions and RTAI names without waiting while a lower task
      is in the middle of a long call.
    rationale: Only the users of an object may pay for its size.
    code: [src/kernel/protection.c, cad_shared_enter]
    bsp: leon3

  - id: long-calls/suspension
    kind: requirement
    text: A task that is suspended in the middle of a long call shall stop when that work is done.
    rationale: It would otherwise own the object for as long as it is suspended.
    interfaces: rtems_task_suspend
    code: cad_task_is_stopped

  - id: long-calls/deletion
    kind: requirement
    text: >-
      A task that is deleted while it creates a region, a partition or a task shall leave either the
      whole object or nothing.
    rationale: The deleter cannot know how far the call had come.
    interfaces: rtems_task_delete
    code: [must_end_itself, cad_caller_is_ending]

  - id: races/long-calls
    kind: requirement
    text: >-
      At whichever instruction of a long call on a small object its caller is suspended or deleted
      and a rival uses that object, nothing shall be left half built, lost or owned.
    rationale: These calls run without the lock.
    interfaces: [rtems_region_create, rtems_region_extend, rtems_region_get_information,
                 cadastre_region_check, rtems_partition_create, cadastre_partition_check,
                 rtems_task_create, rt_shm_alloc, rt_heap_open, rt_named_halloc, rtheap_alloc]
    bsp: leon3

  - id: races/table-growth
    kind: requirement
    text: >-
      At whichever instruction of a table's growth a handler looks an id up and a rival creates an
      object, each shall see a whole table, with no memory lost.
    rationale: The table grows without the lock.
    code: [grow_table, cad_table_make_room]
    bsp: leon3

  - id: kernel/timeouts/exact
    kind: requirement
    text: >-
      Each of many sleeps shall end at its own tick and in the order of its start, whichever others
      are cancelled, and also where the count of ticks wraps.
    rationale: The timeouts are kept in a tree on the bits of their tick.
    code: src/kernel/timeout.c
