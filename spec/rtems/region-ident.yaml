format: 1
title: "Managers: regions"
header: rtems.h
items:
  - id: rtems_region_ident
    kind: interface
    source: [rtems-region/ident, rtems-region-older/ident]
    signature: rtems_status_code rtems_region_ident(rtems_name name, rtems_id *id)
    brief: Finds a region of this node by its name.
    description: Of several regions with one name, it finds the one whose id is lowest.
    parameters:
      name: The name that the region was created with.
      id: Receives the id of the region.
    statuses:
      RTEMS_SUCCESSFUL: The region was found.
      RTEMS_INVALID_ADDRESS: "`id` is NULL."
      RTEMS_INVALID_NAME: "`name` is 0, or no region has it."
    contexts: [initialization, task, interrupt]
    time: Linear in the configured regions. It never waits.

  - id: rtems/region/ident
    kind: table
    text: A call of `rtems_region_ident` shall have the outcomes in this table.
    interfaces: rtems_region_ident
    source: [rtems-region/ident, rtems-region-older/ident, rtems-region-older/obtaining-ids]
    code: cad_table_ident
    given:
      Name:
        Unique: one region has the name
        Shared: several have it, and the one with the lowest index is the newest
        Deleted: the region that had the name has been deleted
        Foreign: only a partition has the name
        Zero: name is 0, and `rn_create` gave a region that name
      Pointer:
        Valid: id points to a variable
        Null: id is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Found: the variable holds the lowest id of a region with that name
        Untouched: the variable keeps its value
    defaults: {Result: Untouched}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Name: [Deleted, Foreign, Zero]}, then: {Status: RTEMS_INVALID_NAME}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Found}}
