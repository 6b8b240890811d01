format: 1
title: "Managers: barriers"
header: rtems.h
items:
  - id: barriers/definitions
    kind: interface
    rationale: An RTEMS application needs this part of the Classic API in order to run unchanged.
    brief: Attributes
    constants:
      RTEMS_BARRIER_MANUAL_RELEASE: It opens only when it is released. This is the default.
      RTEMS_BARRIER_AUTOMATIC_RELEASE: It also opens for the last of `maximum_waiters` tasks.

  - id: rtems_barrier_create
    kind: interface
    source: rtems-barrier/13.3.1
    signature: >-
      rtems_status_code rtems_barrier_create(rtems_name name, rtems_attribute attribute_set,
      uint32_t maximum_waiters, rtems_id *id)
    brief: Creates a barrier.
    parameters:
      name: Any name but 0. It need not be unique.
      attribute_set: How it opens.
      maximum_waiters: The tasks for which an automatic one opens.
      id: Receives the id.
    statuses:
      RTEMS_SUCCESSFUL: The barrier exists.
      RTEMS_INVALID_NAME: The name is 0.
      RTEMS_INVALID_ADDRESS: A pointer is NULL.
      RTEMS_INVALID_NUMBER: It is automatic, and `maximum_waiters` is 0.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_TOO_MANY: The configured maximum exists.
    contexts: [initialization, task]
    time: Constant, unless an unlimited table grows.

  - id: rtems_barrier_ident
    kind: interface
    source: rtems-barrier/13.3.2
    signature: rtems_status_code rtems_barrier_ident(rtems_name name, rtems_id *id)
    brief: Finds the barrier of a name that has the lowest index.
    parameters:
      name: The name.
      id: Receives the id.
    statuses:
      RTEMS_SUCCESSFUL: The id is stored.
      RTEMS_INVALID_ADDRESS: "`id` is NULL."
      RTEMS_INVALID_NAME: No barrier has the name.
    contexts: [initialization, task, interrupt]
    time: Linear in the table.

  - id: rtems_barrier_delete
    kind: interface
    source: rtems-barrier/13.3.3
    signature: rtems_status_code rtems_barrier_delete(rtems_id id)
    brief: Deletes a barrier.
    description: Its waiters get `RTEMS_OBJECT_WAS_DELETED`.
    parameters:
      id: The barrier.
    statuses:
      RTEMS_SUCCESSFUL: It is gone.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no barrier."
    contexts: [initialization, task]
    time: Linear in the waiters. More urgent tasks run meanwhile.

  - id: rtems_barrier_wait
    kind: interface
    source: rtems-barrier/13.3.4
    signature: rtems_status_code rtems_barrier_wait(rtems_id id, rtems_interval timeout)
    brief: Waits until a barrier opens.
    parameters:
      id: The barrier.
      timeout: The longest wait in ticks, or `RTEMS_NO_TIMEOUT`.
    statuses:
      RTEMS_SUCCESSFUL: It has opened.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no barrier."
      RTEMS_TIMEOUT: The time ran out.
      RTEMS_OBJECT_WAS_DELETED: It was deleted during the wait.
    contexts: [task]
    time: Constant, and it waits. For the task that opens it, linear in the waiters.

  - id: rtems_barrier_release
    kind: interface
    source: rtems-barrier/13.3.5
    signature: rtems_status_code rtems_barrier_release(rtems_id id, uint32_t *released)
    brief: Lets the waiters go.
    parameters:
      id: The barrier.
      released: Receives their number.
    statuses:
      RTEMS_SUCCESSFUL: Nobody waits.
      RTEMS_INVALID_ADDRESS: "`released` is NULL."
      RTEMS_INVALID_ID: "`id` names no barrier."
    contexts: [initialization, task, interrupt]
    time: Linear in the waiters, and constant in a handler. More urgent tasks run meanwhile.

  - id: rtems/barrier/create
    kind: table
    text: A call of `rtems_barrier_create` shall have the outcomes in this table.
    source: rtems-barrier/13.3.1
    interfaces: rtems_barrier_create
    given:
      Release:
        Manual: it is manual
        Automatic: it is automatic
      Party:
        Zero: maximum_waiters is 0
        One: it is 1
    cases:
      - {when: {Release: Automatic, Party: Zero}, then: {Status: RTEMS_INVALID_NUMBER}}
      - {then: {Status: RTEMS_SUCCESSFUL}}

  - id: rtems/barrier/wait
    kind: table
    text: A call of `rtems_barrier_wait` with a timeout shall have the outcomes in this table.
    source: rtems-barrier/13.3.4
    interfaces: rtems_barrier_wait
    given:
      Barrier:
        Manual: it is manual, and maximum_waiters is 2
        Automatic: it is automatic for two
      Other:
        None: there is no other task
        Waits: another task waits already
        Comes: one comes later
        Releases: one releases it
        Deletes: one deletes it
      Id:
        Valid: the id names the barrier
        Deleted: it named a barrier that has been deleted
        Foreign: it names a task
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Partner:
        Passed: another task has passed it too
        No: none has
    defaults: {Partner: No}
    cases:
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - when: {Barrier: Automatic, Other: [Waits, Comes]}
        then: {Status: RTEMS_SUCCESSFUL, Partner: Passed}
      - {when: {Other: Releases}, then: {Status: RTEMS_SUCCESSFUL}}
      - {when: {Other: Deletes}, then: {Status: RTEMS_OBJECT_WAS_DELETED}}
      - {then: {Status: RTEMS_TIMEOUT}}

  - id: rtems/barrier/release
    kind: table
    text: A call of `rtems_barrier_release` shall have the outcomes in this table.
    source: rtems-barrier/13.3.5
    interfaces: rtems_barrier_release
    given:
      Waiters:
        None: nobody waits
        Three: three tasks wait
      Pointer:
        Valid: the pointer for the result is valid
        Null: it is NULL
      Id:
        Valid: the id names the barrier
        Deleted: it named a barrier that has been deleted
        Foreign: it names a task
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Passed: their number is stored, and they pass by priority and then by arrival
        Nothing: the variable keeps its value, and none passes
    defaults: {Result: Nothing}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Passed}}
