format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: pt_ident
    kind: interface
    source: rteid/3.7.2
    signature: uint pt_ident(uint name, uint node, uint *ptid)
    brief: Finds a partition by its name.
    description: It searches as `rtems_partition_ident` does.
    parameters:
      name: The name that the partition was created with.
      node: A node's number, or 0 for this node first and then the others from the lowest number up.
      ptid: Receives the id of the partition.
    statuses:
      0: The partition was found.
      ERR_NULLPTR: "`ptid` is NULL."
      ERR_NODENO: "`node` is above the configured number of nodes."
      ERR_OBJNF: No partition on the nodes searched has the name.
    contexts: [initialization, task, interrupt]
    time: Linear in the configured partitions and global objects. It never waits.

  - id: rteid/partition/ident
    kind: table
    text: A call of `pt_ident` shall have the outcomes in this table.
    interfaces: pt_ident
    source: rteid/3.7.2
    rationale: >-
      The system has one node. The document only names the directive; its form and its errors
      follow pSOS+.
    code: [cad_partition_ident, cad_table_ident]
    given:
      Name:
        Unique: one partition has the name
        Shared: several have it, and the one with the lowest index is the newest
        Deleted: the partition that had the name has been deleted
        Foreign: only a region has the name
        Zero: name is 0, and `pt_create` gave a partition that name
      Node:
        All: node is 0
        Own: node is this node's number
        Absent: node is one above the configured maximum
        Huge: node is the largest number that it can hold
      Pointer:
        Valid: ptid points to a variable
        Null: ptid is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Found: the variable holds the lowest id of a partition with that name
        Untouched: the variable keeps its value
    defaults: {Result: Untouched}
    cases:
      - {when: {Pointer: Null}, then: {Status: ERR_NULLPTR}}
      - {when: {Node: [Absent, Huge]}, then: {Status: ERR_NODENO}}
      - {when: {Name: [Deleted, Foreign]}, then: {Status: ERR_OBJNF}}
      - {then: {Status: 0, Result: Found}}
