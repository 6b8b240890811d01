format: 1
title: RTEID directives
header: rteid/memory.h
items:
  - id: rn_delete
    kind: interface
    source: rteid/3.7.1
    signature: uint rn_delete(uint rnid)
    brief: Deletes a region that has no segment in use.
    parameters:
      rnid: The region.
    statuses:
      0: The region is gone.
      ERR_IN_ISR: An interrupt handler called.
      ERR_OBJID: "`rnid` names no region."
      ERR_SEGINUSE: A segment is in use. This is always so while a task waits for one.
    contexts: [initialization, task]
    time: Linear in the areas. It waits only for another task's work on the region.

  - id: rteid/region/delete
    kind: table
    text: A call of `rn_delete` shall have the outcomes in this table.
    interfaces: rn_delete
    source: rteid/3.7.1
    rationale: The document only names the directive. Its form and its errors follow pSOS+.
    code: cad_region_delete
    given:
      Use:
        Never: no segment has been taken
        Over: every segment has been returned
        Held: one segment is in use
      Id:
        Valid: the id names the region
        Deleted: the id named a region that has been deleted
        Foreign: the id names a task
      Context:
        Task: the task that created it calls
        OtherTask: another task calls
        Handler: an interrupt handler calls
    outcomes:
      Region:
        Gone: its id and its name are unknown, and another region can take its place
        Same: no byte of the region's memory and none of its figures changes
    defaults: {Region: Same}
    cases:
      - {when: {Context: Handler}, then: {Status: ERR_IN_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: ERR_OBJID}}
      - {when: {Use: Held}, then: {Status: ERR_SEGINUSE}}
      - {then: {Status: 0, Region: Gone}}
