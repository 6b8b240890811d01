format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: pt_create
    kind: interface
    source: rteid/3.7.2
    signature: >-
      uint pt_create(uint name, void *paddr, uint bnum, uint bsize, uint flags, uint *ptid,
      uint *bytes)
    brief: Makes an area of memory into a partition, which hands out buffers of one size.
    description: >-
      The partition is the same kind of object as one from `rtems_partition_create`. Its
      bookkeeping is in the workspace, so the area needs no byte more than the buffers.
    parameters:
      name: Any number, usually four characters. It need not be unique.
      paddr: The start of the area, a multiple of the size of a pointer.
      bnum: The number of buffers.
      bsize: The size of each. It is a multiple of the size of a pointer, and at least two pointers.
      flags: "`GLOBAL` or 0. Other bits are ignored."
      ptid: Receives the id of the partition.
      bytes: Receives the bytes that the partition occupies, which is `bnum * bsize`.
    statuses:
      0: The partition exists, and every buffer is free.
      ERR_NULLPTR: "`ptid` or `bytes` is NULL."
      ERR_PTADDR: "`paddr` is NULL or not aligned, or other nodes cannot reach a global area."
      ERR_BUFSIZE: "`bsize` is not allowed."
      ERR_TINYPT: >-
        `bnum` is 0, or the buffers would take 4 GiB or more, or run past the end of the address
        space.
      ERR_IN_ISR: >-
        An interrupt handler called, or a driver's initialization entry asked for a partition across
        nodes.
      ERR_OBJTFULL: >-
        `CONFIGURE_MAXIMUM_PARTITIONS` partitions exist, the workspace has no room for the
        bookkeeping, or there are too many global objects.
    contexts: [initialization, task]
    time: Linear in the buffers. For a local one it waits only while another task grows the table.

  - id: rteid/partition/create
    kind: table
    text: A call of `pt_create` shall have the outcomes in this table.
    interfaces: pt_create
    source: rteid/3.7.2
    rationale: >-
      The document only describes the directive. Its form follows `rn_create`, its errors pSOS+,
      and its rules for the area are those of RTEMS, whose partitions it shares.
    code: cad_partition_create
    given:
      Table:
        Free: fewer partitions exist than are configured
        Full: as many partitions exist as are configured
      Name:
        Valid: name is not 0
        Zero: name is 0
      Start:
        Valid: the area starts at a multiple of the size of a pointer, but not of twice that
        Unaligned: the area starts at half a pointer from such a multiple
        Null: paddr is NULL
      Size:
        Least: bsize is two pointers
        Larger: bsize is three pointers
        Zero: bsize is 0
        OnePointer: bsize is one pointer
        Ragged: bsize is two pointers and a half
      Count:
        One: bnum is 1
        Three: bnum is 3
        Zero: bnum is 0
        Overflowing: bnum times bsize is small in 32 bits, but only because it overflows
      Pointer:
        Valid: ptid and bytes point to variables
        Null: ptid is NULL
        NullBytes: bytes is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Partitions:
        OneMore: >-
          the variable holds the id of a new partition with that name, which hands out bnum buffers
          in address order
        Same: no partition is created, and the variable keeps its value
      Bytes:
        Product: the variable holds bnum times bsize
        Untouched: the variable keeps its value
    defaults: {Partitions: Same, Bytes: Untouched}
    cases:
      - {when: {Pointer: [Null, NullBytes]}, then: {Status: ERR_NULLPTR}}
      - {when: {Start: Null}, then: {Status: ERR_PTADDR}}
      - {when: {Size: [Zero, OnePointer, Ragged]}, then: {Status: ERR_BUFSIZE}}
      - {when: {Count: [Zero, Overflowing]}, then: {Status: ERR_TINYPT}}
      - {when: {Start: Unaligned}, then: {Status: ERR_PTADDR}}
      - {when: {Context: Handler}, then: {Status: ERR_IN_ISR}}
      - {when: {Table: Full}, then: {Status: ERR_OBJTFULL}}
      - {then: {Status: 0, Partitions: OneMore, Bytes: Product}}
