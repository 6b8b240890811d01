format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: rn_ident
    kind: interface
    source: rteid/3.7.4
    signature: uint rn_ident(uint name, uint *rnid)
    brief: Finds a region of this node by its name.
    description: Of several regions with one name, it finds the one whose id is lowest.
    parameters:
      name: The name that the region was created with.
      rnid: Receives the id of the region.
    statuses:
      0: The region was found.
      ERR_NULLPTR: "`rnid` is NULL."
      ERR_OBJNF: No region has the name.
    contexts: [initialization, task, interrupt]
    time: Linear in the configured regions. It never waits.

  - id: rteid/region/ident
    kind: table
    text: A call of `rn_ident` shall have the outcomes in this table.
    interfaces: rn_ident
    source: [rteid/3.7.1, rteid/3.7.4]
    rationale: The document reserves no name, so 0 is one like any other.
    code: cad_table_ident
    given:
      Name:
        Unique: one region has the name
        Shared: several have it, and the one with the lowest index is the newest
        Deleted: the region that had the name has been deleted
        Foreign: only a partition has the name
        Zero: name is 0, and `rn_create` gave a region that name
      Pointer:
        Valid: rnid points to a variable
        Null: rnid is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Found: the variable holds the lowest id of a region with that name
        Untouched: the variable keeps its value
    defaults: {Result: Untouched}
    cases:
      - {when: {Pointer: Null}, then: {Status: ERR_NULLPTR}}
      - {when: {Name: [Deleted, Foreign]}, then: {Status: ERR_OBJNF}}
      - {then: {Status: 0, Result: Found}}
