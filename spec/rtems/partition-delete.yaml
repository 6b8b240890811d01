format: 1
title: "Managers: partitions"
header: rtems.h
items:
  - id: rtems_partition_delete
    kind: interface
    source: rtems-partition/17.4.3
    signature: rtems_status_code rtems_partition_delete(rtems_id id)
    brief: Deletes a partition that has no buffer in use.
    description: >-
      Its area is the application's again. Any task of the node that created it may delete it. A
      global partition is withdrawn from the other nodes.
    parameters:
      id: The partition.
    statuses:
      RTEMS_SUCCESSFUL: The partition is gone.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no partition."
      RTEMS_ILLEGAL_ON_REMOTE_OBJECT: The partition is on another node.
      RTEMS_RESOURCE_IN_USE: A buffer is in use.
    contexts: [initialization, task]
    time: Logarithmic in the size of the workspace. For a local partition it never waits.

  - id: rtems/partition/delete
    kind: table
    text: A call of `rtems_partition_delete` shall have the outcomes in this table.
    interfaces: rtems_partition_delete
    source: [rtems-partition/17.3.5, rtems-partition/17.4.3]
    code: cad_partition_delete
    given:
      Use:
        Never: no buffer has been taken
        Over: every buffer was taken and has been returned
        Held: one buffer is in use
      Id:
        Valid: the id names the partition
        Deleted: the id named a partition that has been deleted
        Foreign: the id names a task
      Context:
        Task: the task that created it calls
        OtherTask: another task calls
        Handler: an interrupt handler calls
    outcomes:
      Partition:
        Gone: its id and its name are unknown, and another partition can take its place
        Same: the same buffers are free, in the same order
    defaults: {Partition: Same}
    cases:
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Use: Held}, then: {Status: RTEMS_RESOURCE_IN_USE}}
      - {then: {Status: RTEMS_SUCCESSFUL, Partition: Gone}}
