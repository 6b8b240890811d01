format: 1
title: "Managers: what they share"
items:
  - id: rtems/objects/create
    kind: table
    text: Creating one of these objects with valid settings shall have the outcomes in this table.
    source: [rtems-semaphore/12.4.1, rtems-message/14.4.1, rtems-timer/10.4.1, rtems-period/11.4.1,
      rtems-barrier/13.3.1]
    interfaces: [rtems_semaphore_create, rtems_message_queue_create, rtems_timer_create,
      rtems_rate_monotonic_create, rtems_barrier_create]
    given:
      Class:
        Semaphore: a semaphore
        Queue: a message queue
        Timer: a timer
        Period: a period
        Barrier: a barrier
      Table:
        Free: none exists
        Full: the configured maximum exists
      Name:
        Valid: the name is not 0
        Zero: it is 0
      Pointer:
        Valid: the pointer for the result is valid
        Null: it is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Stored: the variable holds an id of that class, which the name finds
        Nothing: it keeps its value, and the name finds nothing
    defaults: {Result: Nothing}
    cases:
      - {when: {Name: Zero}, then: {Status: RTEMS_INVALID_NAME}}
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Table: Full}, then: {Status: RTEMS_TOO_MANY}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Stored}}

  - id: rtems/objects/ident
    kind: table
    text: Looking up one of these objects shall have the outcomes in this table.
    source: [rtems-semaphore/12.4.2, rtems-message/14.4.3, rtems-timer/10.4.2, rtems-period/11.4.2,
      rtems-barrier/13.3.2]
    rationale: >-
      A look-up on a node that does not exist gives `RTEMS_INVALID_NODE`, as the documents say. That
      holds for tasks and partitions too.
    differs: {RTEMS: "Without multiprocessing, it gives `RTEMS_INVALID_NAME`."}
    interfaces: [rtems_semaphore_ident, rtems_message_queue_ident, rtems_timer_ident,
      rtems_rate_monotonic_ident, rtems_barrier_ident]
    given:
      Class:
        Semaphore: a semaphore
        Queue: a message queue
        Timer: a timer
        Period: a period
        Barrier: a barrier
      Name:
        Valid: two objects have the name
        Unknown: none has
        Zero: it is 0
      Node:
        All: all nodes are searched
        Absent: if the call takes a node, there is no such node
      Pointer:
        Valid: the pointer for the result is valid
        Null: it is NULL
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
    outcomes:
      Result:
        Lowest: the variable holds the lower id
        Nothing: it keeps its value
    defaults: {Result: Nothing}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Name: Zero}, then: {Status: RTEMS_INVALID_NAME}}
      - {when: {Class: [Semaphore, Queue], Node: Absent}, then: {Status: RTEMS_INVALID_NODE}}
      - {when: {Name: Unknown}, then: {Status: RTEMS_INVALID_NAME}}
      - {then: {Status: RTEMS_SUCCESSFUL, Result: Lowest}}

  - id: rtems/objects/delete
    kind: table
    text: >-
      Deleting one of these objects while it is not in use shall have the outcomes in this table.
    source: [rtems-semaphore/12.4.3, rtems-message/14.4.4, rtems-timer/10.4.4, rtems-period/11.4.4,
      rtems-barrier/13.3.3]
    interfaces: [rtems_semaphore_delete, rtems_message_queue_delete, rtems_timer_delete,
      rtems_rate_monotonic_delete, rtems_barrier_delete]
    given:
      Class:
        Semaphore: a semaphore
        Queue: a message queue
        Timer: a timer
        Period: a period
        Barrier: a barrier
      Id:
        Valid: the id names the object
        Deleted: it named a object that has been deleted
        Foreign: it names a task
      Context:
        Task: a task calls
        Handler: an interrupt handler calls
        OtherTask: a task calls that did not create it
    outcomes:
      Object:
        Gone: its name is unknown, and its place is free
        Same: its name finds it
    defaults: {Object: Same}
    cases:
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {then: {Status: RTEMS_SUCCESSFUL, Object: Gone}}

  - id: rtems/objects/no-allocation
    kind: requirement
    text: >-
      Once a semaphore, message queue, timer, period or barrier exists, no call on it shall take
      memory.
    rationale: Running out is then a matter of start-up.
    code: src/managers

  - id: rtems/objects/waking-under-way
    kind: requirement
    text: >-
      A task that comes to a semaphore, message queue or barrier whose waiters a handler has
      released shall wait anew, even if it runs before they do.
    rationale: Waiters are woken one at a time, at their own priorities.
    interfaces: [rtems_semaphore_obtain, rtems_message_queue_receive, rtems_barrier_wait]
