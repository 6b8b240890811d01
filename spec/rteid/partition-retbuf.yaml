format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: pt_retbuf
    kind: interface
    source: rteid/3.7.2
    signature: uint pt_retbuf(uint ptid, void *bufaddr)
    brief: Gives a buffer back to its partition.
    description: It is handed out again after all the buffers that are free now.
    parameters:
      ptid: The partition.
      bufaddr: The address that `pt_getbuf` gave.
    statuses:
      0: The buffer is free.
      ERR_OBJID: "`ptid` names no partition."
      ERR_BUFADDR: "`bufaddr` is not the start of a buffer of this partition."
      ERR_BUFFREE: The buffer is free already.
      ERR_IN_ISR: An interrupt handler called, and the partition is on another node.
      ERR_TIMEOUT: >-
        The partition is on another node, which did not answer in time. The buffer is no longer the
        caller's.
      ERR_OBJTFULL: The workspace has no room for a request to another node.
    contexts: [initialization, task, interrupt]
    time: Constant on a local partition. Otherwise it waits for the other node's answer.

  - id: rteid/partition/retbuf
    kind: table
    text: A call of `pt_retbuf` shall have the outcomes in this table.
    interfaces: pt_retbuf
    source: rteid/3.7.2
    rationale: The document only names the directive. Its form and its errors follow pSOS+.
    code: [cad_partition_return, cad_buffer_index, cad_free_list_give]
    given:
      FreeList:
        Recycled: two other buffers are free
        Empty: no other buffer is free
      Buffer:
        First: the address is that of the first buffer, which is in use
        Last: the address is that of the last buffer, which is in use
        Null: the address is NULL
        Below: the address is one buffer below the partition
        Tail: the address is that of the unused bytes after the last buffer
        Interior: the address is one pointer into a buffer in use
        Returned: the buffer has already been returned
      Id:
        Valid: the id names the partition
        Deleted: the id named a partition that has been deleted
        Foreign: the id names a task
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Partition:
        Appended: the buffer is free, behind those that were
        Same: the same buffers are free, in the same order
    defaults: {Partition: Same}
    cases:
      - {when: {Id: [Deleted, Foreign]}, then: {Status: ERR_OBJID}}
      - {when: {Buffer: [First, Last]}, then: {Status: 0, Partition: Appended}}
      - {when: {Buffer: Returned}, then: {Status: ERR_BUFFREE}}
      - {then: {Status: ERR_BUFADDR}}
