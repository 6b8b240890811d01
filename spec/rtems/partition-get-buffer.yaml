format: 1
title: RTEMS partitions
header: rtems.h
items:
  - id: rtems_partition_get_buffer
    kind: interface
    source: rtems-partition/17.4.4
    signature: rtems_status_code rtems_partition_get_buffer(rtems_id id, void **buffer)
    brief: Takes a buffer from a partition.
    description: It never waits. Buffers are handed out in the order in which they became free.
    parameters:
      id: The partition.
      buffer: Receives the address of the buffer.
    statuses:
      RTEMS_SUCCESSFUL: The caller holds the buffer.
      RTEMS_INVALID_ADDRESS: "`buffer` is NULL."
      RTEMS_INVALID_ID: "`id` names no partition."
      RTEMS_UNSATISFIED: Every buffer is in use.
    contexts: [initialization, task, interrupt]
    time: Constant.

  - id: rtems/partition/get-buffer
    kind: table
    text: A call of `rtems_partition_get_buffer` shall have the outcomes in this table.
    source: [rtems-partition/17.2.1, rtems-partition/17.3.3, rtems-partition/17.4.4]
    interfaces: rtems_partition_get_buffer
    given:
      Stock:
        Fresh: no buffer has been taken yet
        Recycled: every buffer was taken, and two were returned
        Empty: every buffer is in use
      Id:
        Valid: id names the partition
        Deleted: id named a partition that has been deleted
        Task: id names a task
        Zero: id is 0
      Buffer:
        Valid: buffer points to a variable
        Null: buffer is NULL
    outcomes:
      Result:
        Lowest: the variable holds the address of the partition's first buffer
        Oldest: the variable holds the address of the buffer that was returned first
        Untouched: the variable keeps its value
      Free:
        OneFewer: the partition has one free buffer fewer
        Same: the partition has as many free buffers as before
    defaults: {Result: Untouched, Free: Same}
    cases:
      - {when: {Buffer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Id: [Deleted, Task, Zero]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Stock: Empty}, then: {Status: RTEMS_UNSATISFIED}}
      - {when: {Stock: Fresh}, then: {Status: RTEMS_SUCCESSFUL, Result: Lowest, Free: OneFewer}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Oldest, Free: OneFewer}}
