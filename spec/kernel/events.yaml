format: 1
title: "Kernel: events and the clock"
header: rtems.h
items:
  - id: events/definitions
    kind: interface
    rationale: &classic >-
      An RTEMS application needs this part of the Classic API in order to run unchanged.
    brief: Event types and constants
    types:
      rtems_event_set: 32 flags.
    constants:
      RTEMS_EVENT_0: The first flag; the others go up to `RTEMS_EVENT_31`.
      RTEMS_ALL_EVENTS: Every flag.
      RTEMS_PENDING_EVENTS: Asks what is pending, and takes nothing.
      RTEMS_EVENT_ALL: The option to need every wanted event; this is the default.
      RTEMS_EVENT_ANY: The option to need one.

  - id: rtems_event_send
    kind: interface
    rationale: *classic
    signature: rtems_status_code rtems_event_send(rtems_id id, rtems_event_set event_in)
    brief: Makes events pending for a task. They are flags, and are not counted.
    parameters: {id: "The task, or `RTEMS_SELF`.", event_in: The events.}
    statuses:
      RTEMS_SUCCESSFUL: The events are pending, or have woken the task.
      RTEMS_INVALID_ID: "`id` names no task."
    contexts: [initialization, task, interrupt]
    time: Constant. The caller may be preempted.

  - id: rtems_event_receive
    kind: interface
    rationale: *classic
    signature: >-
      rtems_status_code rtems_event_receive(rtems_event_set event_in, rtems_option option_set,
      rtems_interval ticks, rtems_event_set *event_out)
    brief: Takes pending events of the calling task, and may wait for them.
    parameters:
      event_in: The wanted events, or `RTEMS_PENDING_EVENTS`.
      option_set: "`RTEMS_EVENT_ALL` or `RTEMS_EVENT_ANY`, with `RTEMS_WAIT` or `RTEMS_NO_WAIT`."
      ticks: The longest wait, or `RTEMS_NO_TIMEOUT`.
      event_out: Receives the wanted events that were pending.
    statuses:
      RTEMS_SUCCESSFUL: The stored events are taken.
      RTEMS_INVALID_ADDRESS: "`event_out` is NULL."
      RTEMS_CALLED_FROM_ISR: The caller is an interrupt handler.
      RTEMS_UNSATISFIED: Too few are pending and the caller does not wait. None is taken.
      RTEMS_TIMEOUT: They did not come in time. None is taken or stored.
    contexts: [task]
    time: Constant. It may wait.

  - id: kernel/event/send
    kind: table
    text: A call of `rtems_event_send` shall have the outcomes in this table.
    rationale: &rules These are the rules of RTEMS.
    interfaces: rtems_event_send
    code: [cad_event_send, cad_event_take]
    given:
      Receiver:
        WantsAll: a more urgent task waits for both of two events
        WantsAny: it waits for either
        Sleeps: it sleeps
        Deleted: id named a task that has been deleted
      Sent: {Other: neither event is sent, One: one is, Both: both are}
      Caller: &caller {Task: a task calls, Handler: an interrupt handler calls}
    outcomes:
      Woken: {Yes: the task has run and received the wanted events that were sent, No: it has not
        run}
    defaults: {Woken: No}
    cases:
      - {when: {Receiver: Deleted}, then: {Status: RTEMS_INVALID_ID}}
      - {when: {Receiver: [WantsAll, WantsAny], Sent: Both}, then: {Status: RTEMS_SUCCESSFUL, Woken: Yes}}
      - {when: {Receiver: WantsAny, Sent: One}, then: {Status: RTEMS_SUCCESSFUL, Woken: Yes}}
      - {then: {Status: RTEMS_SUCCESSFUL}}

  - id: kernel/event/receive
    kind: table
    text: A call of `rtems_event_receive` shall have the outcomes in this table.
    rationale: *rules
    interfaces: rtems_event_receive
    code: cad_event_receive
    given:
      Sent: {Other: neither of two events is pending, One: one is, Both: both are}
      Wanted: {All: both are needed, Any: either will do, Pending: event_in is RTEMS_PENDING_EVENTS}
      Patience: {NoWait: the option is RTEMS_NO_WAIT, Ticks: the timeout is 2 ticks}
      Out: {Valid: event_out is valid, Null: it is NULL}
      Caller: *caller
    outcomes:
      Stored:
        Present: the wanted events that were pending
        Everything: every pending event
        Nothing: the variable keeps its value
      Left: {Rest: the other events stay pending, Same: all stay pending}
    defaults: {Stored: Nothing, Left: Same}
    cases:
      - {when: {Out: Null}, then: {Status: RTEMS_INVALID_ADDRESS}}
      - {when: {Caller: Handler}, then: {Status: RTEMS_CALLED_FROM_ISR}}
      - {when: {Wanted: Pending}, then: {Status: RTEMS_SUCCESSFUL, Stored: Everything}}
      - {when: {Sent: Both}, then: {Status: RTEMS_SUCCESSFUL, Stored: Present, Left: Rest}}
      - {when: {Sent: One, Wanted: Any}, then: {Status: RTEMS_SUCCESSFUL, Stored: Present, Left: Rest}}
      - {when: {Patience: NoWait}, then: {Status: RTEMS_UNSATISFIED, Stored: Present}}
      - {then: {Status: RTEMS_TIMEOUT}}

  - id: kernel/event/ends-timeout
    kind: requirement
    text: The timeout of a wait that events have ended shall not end a later wait.
    rationale: A timer that is left running is a classic fault.
    interfaces: rtems_event_receive

  - id: rtems_clock_get_ticks_since_boot
    kind: interface
    rationale: *classic
    signature: rtems_interval rtems_clock_get_ticks_since_boot(void)
    brief: Counts the clock ticks.
    returns: The ticks since the start, modulo 2^32; always 0 without the clock driver.
    contexts: &anywhere [initialization, task, interrupt]
    time: Constant.

  - id: rtems_clock_get_ticks_per_second
    kind: interface
    rationale: *classic
    signature: rtems_interval rtems_clock_get_ticks_per_second(void)
    brief: Tells the configured rate of the clock.
    returns: The whole ticks in a second.
    contexts: *anywhere
    time: Constant.

  - id: RTEMS_MILLISECONDS_TO_TICKS
    kind: interface
    rationale: *classic
    macro: RTEMS_MILLISECONDS_TO_TICKS(milliseconds)
    brief: Converts a time. It is not a constant expression.
    parameters: {milliseconds: The time.}
    returns: The whole ticks in that time.
    contexts: *anywhere
    time: Constant.

  - id: kernel/clock/rate
    kind: requirement
    text: >-
      Times shall be converted at the configured tick length, rounding down and without overflow.
    rationale: *rules
    interfaces: [rtems_clock_get_ticks_per_second, RTEMS_MILLISECONDS_TO_TICKS]

  - id: kernel/clock/period
    kind: requirement
    text: >-
      A tick shall last the configured number of microseconds, as the second GPTIMER unit counts
      them.
    rationale: Timeouts are only as good as the tick.
    code: bsp/leon3/clock.c
    bsp: leon3
