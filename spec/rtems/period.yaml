format: 1
title: "Managers: periods"
header: rtems.h
items:
  - id: periods/definitions
    kind: interface
    rationale: An RTEMS application needs this part of the Classic API in order to run unchanged.
    brief: Types and constants
    types:
      rtems_rate_monotonic_period_states: "`RATE_MONOTONIC_INACTIVE`, `_ACTIVE` or `_EXPIRED`."
      rtems_rate_monotonic_period_status: >-
        `owner`, `state`, `since_last_period`, `executed_since_last_period` and
        `postponed_jobs_count`.
    constants:
      RTEMS_PERIOD_STATUS: As a length, only asks.

  - id: rtems_rate_monotonic_create
    kind: interface
    source: rtems-period/11.4.1
    signature: rtems_status_code rtems_rate_monotonic_create(rtems_name name, rtems_id *id)
    brief: Creates a period, which belongs to the caller.
    parameters:
      name: Any name but 0. It need not be unique.
      id: Receives the id.
    statuses:
      RTEMS_SUCCESSFUL: The period exists.
      RTEMS_INVALID_NAME: The name is 0.
      RTEMS_INVALID_ADDRESS: A pointer is NULL.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_TOO_MANY: The configured maximum exists.
    contexts: [task]
    time: Constant, unless an unlimited table grows.

  - id: rtems_rate_monotonic_ident
    kind: interface
    source: rtems-period/11.4.2
    signature: rtems_status_code rtems_rate_monotonic_ident(rtems_name name, rtems_id *id)
    brief: Finds the period of a name that has the lowest index.
    parameters:
      name: The name.
      id: Receives the id.
    statuses:
      RTEMS_SUCCESSFUL: The id is stored.
      RTEMS_INVALID_ADDRESS: "`id` is NULL."
      RTEMS_INVALID_NAME: No period has the name.
    contexts: [initialization, task, interrupt]
    time: Linear in the table.

  - id: rtems_rate_monotonic_delete
    kind: interface
    source: rtems-period/11.4.4
    signature: rtems_status_code rtems_rate_monotonic_delete(rtems_id id)
    brief: Deletes a period.
    description: An owner that waits for it gets `RTEMS_OBJECT_WAS_DELETED`.
    parameters:
      id: The period.
    statuses:
      RTEMS_SUCCESSFUL: It is gone.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no period."
    contexts: [initialization, task]
    time: Constant.

  - id: rtems_rate_monotonic_cancel
    kind: interface
    source: rtems-period/11.4.3
    signature: rtems_status_code rtems_rate_monotonic_cancel(rtems_id id)
    brief: Stops a period, and forgets its postponed jobs.
    parameters:
      id: The period.
    statuses:
      RTEMS_SUCCESSFUL: It is inactive.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no period."
      RTEMS_NOT_OWNER_OF_RESOURCE: Another task created it.
    contexts: [task]
    time: Constant.

  - id: rtems_rate_monotonic_period
    kind: interface
    source: rtems-period/11.4.5
    signature: rtems_status_code rtems_rate_monotonic_period(rtems_id id, rtems_interval length)
    brief: Starts a period, or waits for its end and starts the next.
    description: >-
      Periods do not drift. Each that ends without a call postpones a job, and each later call takes
      one.
    parameters:
      id: The period.
      length: The ticks of the next period, or `RTEMS_PERIOD_STATUS`.
    statuses:
      RTEMS_SUCCESSFUL: A period has begun, or one is active.
      RTEMS_CALLED_FROM_ISR: An interrupt handler called.
      RTEMS_INVALID_ID: "`id` names no period."
      RTEMS_NOT_OWNER_OF_RESOURCE: Another task created it.
      RTEMS_NOT_DEFINED: The call only asks, and it is inactive.
      RTEMS_TIMEOUT: It had ended already. The call did not wait.
      RTEMS_OBJECT_WAS_DELETED: It was deleted during the wait.
    contexts: [task]
    time: Constant. It may wait.

  - id: rtems_rate_monotonic_get_status
    kind: interface
    source: rtems-period/11.4.6
    signature: >-
      rtems_status_code rtems_rate_monotonic_get_status(rtems_id id,
      rtems_rate_monotonic_period_status *status)
    brief: Describes a period.
    parameters:
      id: The period.
      status: Receives the description.
    statuses:
      RTEMS_SUCCESSFUL: It is stored.
      RTEMS_INVALID_ADDRESS: "`status` is NULL."
      RTEMS_INVALID_ID: "`id` names no period."
    contexts: [initialization, task, interrupt]
    time: Constant.

  - id: rtems/period/call
    kind: table
    text: >-
      A call of `rtems_rate_monotonic_period` or `rtems_rate_monotonic_cancel` shall have the
      outcomes in this table.
    source: [rtems-period/11.4.5, rtems-period/11.4.3]
    interfaces: [rtems_rate_monotonic_period, rtems_rate_monotonic_cancel]
    given:
      Period:
        Inactive: the period has not been started
        Active: it has just begun, and lasts two ticks
        Expired: it has ended twice without a call
      Call:
        Next: the length is 2
        Ask: it is RTEMS_PERIOD_STATUS
        Cancel: the period is cancelled
      Id:
        Valid: the id names the period
        Deleted: it named a period that has been deleted
        Foreign: it names a task
      Context:
        Task: its owner calls
        OtherTask: another task calls
        Handler: an interrupt handler calls
    outcomes:
      State:
        Same: it is as before
        Active: it is active, with one postponed job less if it had any
        Inactive: it is inactive, with none
      Waited:
        Yes: two ticks have passed
        No: none has
    defaults: {State: Same, Waited: No}
    cases:
      - {when: {Context: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Context: OtherTask}, then: {Status: RTEMS_NOT_OWNER_OF_RESOURCE}}
      - {when: {Call: Cancel}, then: {Status: RTEMS_SUCCESSFUL, State: Inactive}}
      - {when: {Call: Ask, Period: Inactive}, then: {Status: RTEMS_NOT_DEFINED}}
      - {when: {Call: Ask, Period: Active}, then: {Status: RTEMS_SUCCESSFUL}}
      - {when: {Call: Ask}, then: {Status: RTEMS_TIMEOUT}}
      - {when: {Period: Inactive}, then: {Status: RTEMS_SUCCESSFUL, State: Active}}
      - {when: {Period: Active}, then: {Status: RTEMS_SUCCESSFUL, State: Active, Waited: Yes}}
      - {then: {Status: RTEMS_TIMEOUT, State: Active}}

  - id: rtems/period/status
    kind: table
    text: A call of `rtems_rate_monotonic_get_status` shall have the outcomes in this table.
    source: rtems-period/11.4.6
    interfaces: rtems_rate_monotonic_get_status
    given:
      Period:
        Inactive: the period has not been started
        Active: it has just begun, and lasts two ticks
        Expired: it has ended twice without a call
      Pointer:
        Valid: the pointer for the result is valid
        Null: it is NULL
      Id:
        Valid: the id names the period
        Deleted: it named a period that has been deleted
        Foreign: it names a task
      Context:
        Task: its owner calls
        OtherTask: another task calls
        Handler: an interrupt handler calls
    outcomes:
      Stored:
        Inactive: the owner, that state, and no time
        Active: the owner, that state, and less than a tick
        Expired: >-
          the owner, that state, two postponed jobs, and four ticks of which it ran less than one
        Nothing: the variable keeps its value
    defaults: {Stored: Nothing}
    cases:
      - {when: {Pointer: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Id: [Deleted, Foreign]}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Period: Inactive}, then: {Status: RTEMS_SUCCESSFUL, Stored: Inactive}}
      - {when: {Period: Active}, then: {Status: RTEMS_SUCCESSFUL, Stored: Active}}
      - {then: {Status: RTEMS_SUCCESSFUL, Stored: Expired}}

  - id: rtems/period/no-drift
    kind: requirement
    text: Each period shall end its length after the one before, however long its job took.
    source: rtems-period/11.4.5
    interfaces: rtems_rate_monotonic_period

  - id: rtems/period/deletion
    kind: requirement
    text: A period and its owner shall each be deletable while the owner waits for it.
    rationale: Nothing may wait for ever on an object that is gone.
    differs:
      RTEMS: Its documents give the waiting owner no status.
    interfaces: [rtems_rate_monotonic_delete, rtems_rate_monotonic_period]
