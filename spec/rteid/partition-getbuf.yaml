format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: pt_getbuf
    kind: interface
    source: rteid/3.7.2
    signature: uint pt_getbuf(uint ptid, void **bufaddr)
    brief: Takes a buffer from a partition.
    description: >-
      Buffers are handed out in the order in which they became free, and are not cleared. A task
      never waits for one to become free.
    parameters:
      ptid: The partition.
      bufaddr: Receives the address of the buffer.
    statuses:
      0: The caller holds the buffer.
      ERR_NULLPTR: "`bufaddr` is NULL."
      ERR_OBJID: "`ptid` names no partition."
      ERR_NOBUF: Every buffer is in use.
      ERR_IN_ISR: An interrupt handler called, and the partition is on another node.
      ERR_TIMEOUT: The partition is on another node, which did not answer in time.
      ERR_OBJTFULL: The workspace has no room for a request to another node.
    contexts: [initialization, task, interrupt]
    time: Constant on a local partition. Otherwise it waits for the other node's answer.

  - id: rteid/partition/getbuf
    kind: table
    text: A call of `pt_getbuf` shall have the outcomes in this table.
    interfaces: pt_getbuf
    source: rteid/3.7.2
    rationale: The document only describes the directive. Its form and its errors follow pSOS+.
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
        Valid: bufaddr points to a variable
        Null: bufaddr is NULL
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
      - {when: {Pointer: Null}, then: {Status: ERR_NULLPTR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: ERR_OBJID}}
      - {when: {FreeList: Empty}, then: {Status: ERR_NOBUF}}
      - {when: {FreeList: Fresh}, then: {Status: 0, Result: Lowest}}
      - {then: {Status: 0, Result: Oldest}}
