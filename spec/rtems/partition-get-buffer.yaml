format: 1
title: "Managers: partitions"
header: rtems.h
items:
  - id: rtems_partition_get_buffer
    kind: interface
    source: rtems-partition/17.4.4
    signature: rtems_status_code rtems_partition_get_buffer(rtems_id id, void **buffer)
    brief: Takes a buffer from a partition.
    description: >-
      Buffers are handed out in the order in which they became free, and are not cleared. A task
      never waits for one to become free.
    parameters:
      id: The partition.
      buffer: Receives the address of the buffer.
    statuses:
      RTEMS_SUCCESSFUL: The caller holds the buffer.
      RTEMS_INVALID_ADDRESS: "`buffer` is NULL."
      RTEMS_INVALID_ID: "`id` names no partition."
      RTEMS_UNSATISFIED: Every buffer is in use.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called, and the partition is on another node.
      RTEMS_TIMEOUT: The partition is on another node, which did not answer in time.
      RTEMS_NO_MEMORY: The workspace has no room for a request to another node.
    contexts: [initialization, task, interrupt]
    time: Constant on a local partition. Otherwise it waits for the other node's answer.

  - id: rtems/partition/get-buffer
    kind: table
    text: A call of `rtems_partition_get_buffer` shall have the outcomes in this table.
    interfaces: rtems_partition_get_buffer
    source: [rtems-partition/17.2.1, rtems-partition/17.3.3, rtems-partition/17.4.4]
    code: [cad_partition_get, cad_free_list_take]
    given:
      FreeList:
        Fresh: no buffer has been taken yet
        Recycled: every buffer was taken, and two were returned
        Empty: every buffer is in use
      Id:
        Valid: the id names the partition
        Deleted: the id named a partition that has been deleted
        Foreign: the id names a task
      Pointer:
        Valid: buffer points to a variable
        Null: buffer is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Lowest: >-
          the variable holds the partition's first buffer, and only that has left the free list
        Oldest: the variable holds the buffer that was returned first, and only that has left it
        Nothing: the variable keeps its value, and the same buffers are free in the same order
    defaults: {Result: Nothing}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {FreeList: Empty}, then: {Status: RTEMS_UNSATISFIED}}
      - {when: {FreeList: Fresh}, then: {Status: RTEMS_SUCCESSFUL, Result: Lowest}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Oldest}}
