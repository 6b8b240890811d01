format: 1
title: Sample
header: rtems.h
items:
  - id: rtems_partition_get_buffer
    kind: interface
    source: guide/1.1
    signature: rtems_status_code rtems_partition_get_buffer(rtems_id id, void **buffer)
    brief: Takes a buffer, even one of 1 µm.
    parameters: {id: The partition., buffer: Receives the buffer.}
    statuses:
      RTEMS_SUCCESSFUL: Done.
      RTEMS_INVALID_ADDRESS: No variable.
      RTEMS_INVALID_ID: No partition.
    contexts: [task]
    time: Constant.

  - id: sample/get
    kind: table
    text: The call shall have these outcomes.
    source: guide/1.1
    interfaces: rtems_partition_get_buffer
    given:
      Known: {Yes: the id names a partition, No: it names none}
      Buffer: {Valid: a variable, Null: NULL}
    outcomes:
      Result: {Set: the variable holds a buffer, Kept: it does not}
    defaults: {Result: Kept}
    cases:
      - {when: {Known: No, Buffer: Null}, infeasible: Nobody makes two mistakes.}
      - {when: {Buffer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Known: No}, then: {Status: RTEMS_INVALID_ID}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Set}}

  - id: sample/pointer-size
    kind: performance
    text: A pointer shall take at most 8 bytes.
    rationale: It gives the tests a figure.
    interfaces: rtems_partition_get_buffer
    code: rtems_partition_create
