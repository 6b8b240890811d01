format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: pt_delete
    kind: interface
    source: rteid/3.7.2
    signature: uint pt_delete(uint ptid)
    brief: Deletes a partition that has no buffer in use.
    parameters:
      ptid: The partition.
    statuses:
      0: The partition is gone.
      ERR_IN_ISR: An interrupt handler called.
      ERR_OBJID: "`ptid` names no partition."
      ERR_REMOTE: The partition is on another node.
      ERR_BUFINUSE: A buffer is in use.
    contexts: [initialization, task]
    time: That of `rtems_partition_delete`.

  - id: rteid/partition/delete
    kind: table
    text: A call of `pt_delete` shall have the outcomes in this table.
    interfaces: pt_delete
    source: rteid/3.7.2
    rationale: The document only names the directive. Its form and its errors follow pSOS+.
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
      - {when: {Context: Handler}, then: {Status: ERR_IN_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: ERR_OBJID}}
      - {when: {Use: Held}, then: {Status: ERR_BUFINUSE}}
      - {then: {Status: 0, Partition: Gone}}
