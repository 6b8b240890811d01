format: 1
title: "Managers: partitions"
header: rtems.h
items:
  - id: rtems_partition_ident
    kind: interface
    source: rtems-partition/17.4.2
    signature: rtems_status_code rtems_partition_ident(rtems_name name, uint32_t node, rtems_id *id)
    brief: Finds a partition by its name.
    description: >-
      Of several local partitions with one name, it finds the one whose id is lowest. On other
      nodes it sees only global partitions, and it sends those nodes no request.
    parameters:
      name: The name that the partition was created with.
      node: >-
        A node's number, `RTEMS_SEARCH_LOCAL_NODE`, `RTEMS_SEARCH_OTHER_NODES`, or
        `RTEMS_SEARCH_ALL_NODES`: this node first, and then the others from the lowest number up.
      id: Receives the id of the partition.
    statuses:
      RTEMS_SUCCESSFUL: The partition was found.
      RTEMS_INVALID_ADDRESS: "`id` is NULL."
      RTEMS_INVALID_NAME: "`name` is 0, or no partition on the nodes searched has it."
      RTEMS_INVALID_NODE: "`node` is above the configured number of nodes."
    contexts: [initialization, task, interrupt]
    time: Linear in the configured partitions and global objects. It never waits.

  - id: rtems/partition/ident
    kind: table
    text: A call of `rtems_partition_ident` shall have the outcomes in this table.
    interfaces: rtems_partition_ident
    source: [rtems-partition/17.3.2, rtems-partition/17.4.2]
    rationale: >-
      The system has one node. The document does not say which node numbers are invalid: they are
      those above the configured maximum.
    code: [cad_partition_ident, cad_table_ident]
    given:
      Name:
        Unique: one partition has the name
        Shared: several have it, and the one with the lowest index is the newest
        Deleted: the partition that had the name has been deleted
        Foreign: only a region has the name
        Zero: name is 0, and `pt_create` gave a partition that name
      Node:
        All: node is `RTEMS_SEARCH_ALL_NODES`
        Local: node is `RTEMS_SEARCH_LOCAL_NODE`
        Own: node is this node's number
        Others: node is `RTEMS_SEARCH_OTHER_NODES`
        Absent: node is one above the configured maximum
        Huge: node is the largest number that it can hold
      Pointer:
        Valid: id points to a variable
        Null: id is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Found: the variable holds the lowest id of a partition with that name
        Untouched: the variable keeps its value
    defaults: {Result: Untouched}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Name: Zero}, then: {Status: RTEMS_INVALID_NAME}}
      - {when: {Node: [Absent, Huge]}, then: {Status: RTEMS_INVALID_NODE}}
      - {when: {Node: Others}, then: {Status: RTEMS_INVALID_NAME}}
      - {when: {Name: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_NAME}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Found}}
