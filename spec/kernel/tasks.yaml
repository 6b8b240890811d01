format: 1
title: "Kernel: tasks"
header: rtems.h
items:
  - id: tasks/definitions
    kind: interface
    rationale: &classic >-
      An RTEMS application needs this part of the Classic API in order to run unchanged.
    brief: Task types and constants
    types:
      rtems_task: The result type of an entry point, which never returns.
      rtems_task_argument: An integer that can hold a pointer.
      rtems_task_entry: A pointer to an entry point.
      rtems_task_priority: From 1, the most urgent, to 255.
      rtems_mode: A set of task modes.
    constants:
      RTEMS_SELF: As an id, the running task.
      RTEMS_WHO_AM_I: As a name, the running task.
      RTEMS_YIELD_PROCESSOR: As an interval, a yield.
      RTEMS_CURRENT_PRIORITY: As a new priority, no change.
      RTEMS_MINIMUM_PRIORITY: The most urgent priority, 1.
      RTEMS_MAXIMUM_PRIORITY: The least urgent priority, 255.
      RTEMS_MINIMUM_STACK_SIZE: 4096 bytes.
      RTEMS_CONFIGURED_MINIMUM_STACK_SIZE: As a stack size, the configured minimum.
      RTEMS_FLOATING_POINT: The task may use the FPU.
      RTEMS_NO_FLOATING_POINT: It may not; this is the default.
      RTEMS_DEFAULT_MODES: The same as `RTEMS_PREEMPT`.
      RTEMS_PREEMPT: A more urgent task takes over as soon as it is ready.
      RTEMS_NO_PREEMPT: The task runs until it blocks or yields.
      RTEMS_PREEMPT_MASK: Selects the preemption mode.
      RTEMS_ALL_MODE_MASKS: Selects every mode.
      RTEMS_CURRENT_MODE: Selects none.

  - id: rtems_task_create
    kind: interface
    rationale: *classic
    signature: >-
      rtems_status_code rtems_task_create(rtems_name name, rtems_task_priority initial_priority,
      size_t stack_size, rtems_mode initial_modes, rtems_attribute attribute_set, rtems_id *id)
    brief: Creates a dormant task, with a stack from the workspace.
    parameters:
      name: Any name but 0. It need not be unique.
      initial_priority: From 1 to 255.
      stack_size: Bytes for the task's own use, raised to the configured minimum.
      initial_modes: As for `rtems_task_mode`. An interrupt level is ignored.
      attribute_set: "`RTEMS_FLOATING_POINT`, or `RTEMS_DEFAULT_ATTRIBUTES`."
      id: Receives the task's id.
    statuses:
      RTEMS_SUCCESSFUL: The task exists.
      RTEMS_INVALID_NAME: "`name` is 0."
      RTEMS_INVALID_ADDRESS: "`id` is NULL."
      RTEMS_INVALID_PRIORITY: The priority is 0 or above 255.
      RTEMS_CALLED_FROM_ISR: The caller is an interrupt handler.
      RTEMS_TOO_MANY: The configured maximum of tasks exists.
      RTEMS_UNSATISFIED: The workspace has no room for the stack.
    contexts: [initialization, task]
    time: Logarithmic in the workspace; linear in the table when an unlimited one grows.

  - id: rtems_task_start
    kind: interface
    rationale: *classic
    signature: >-
      rtems_status_code rtems_task_start(rtems_id id, rtems_task_entry entry_point,
      rtems_task_argument argument)
    brief: Makes a dormant task ready, and ends any suspension.
    parameters:
      id: The task.
      entry_point: Where it starts. Returning from there is a fatal error.
      argument: What the entry point receives.
    statuses:
      RTEMS_SUCCESSFUL: The task is ready.
      RTEMS_INVALID_ADDRESS: "`entry_point` is NULL."
      RTEMS_INVALID_ID: &no-task "`id` names no task."
      RTEMS_INCORRECT_STATE: The task has been started before.
    contexts: [initialization, task, interrupt]
    time: Constant. The caller may be preempted.

  - id: rtems_task_delete
    kind: interface
    rationale: *classic
    signature: rtems_status_code rtems_task_delete(rtems_id id)
    brief: Deletes a task, whatever its state, and frees its stack.
    description: >-
      A segment that the task was granted, but had not yet woken up to collect, goes back to its
      region. What it already holds stays in use. If the task is in the middle of a long call, the
      caller waits for that work to be finished or undone, and lends the task its priority.
    parameters: {id: "The task, or `RTEMS_SELF`."}
    statuses:
      RTEMS_SUCCESSFUL: The task is gone. A task that deletes itself does not return.
      RTEMS_CALLED_FROM_ISR: The caller is an interrupt handler.
      RTEMS_INVALID_ID: *no-task
    contexts: [initialization, task]
    time: Logarithmic in the workspace, and one get for each waiter that the deletion lets through.

  - id: rtems_task_exit
    kind: interface
    rationale: *classic
    signature: void rtems_task_exit(void)
    brief: Deletes the calling task. Outside a task it is a fatal error.
    contexts: [task]
    time: It does not return.

  - id: rtems_task_ident
    kind: interface
    rationale: *classic
    signature: rtems_status_code rtems_task_ident(rtems_name name, uint32_t node, rtems_id *id)
    brief: Finds the local task of a name that has the lowest index.
    parameters:
      name: The name, or `RTEMS_WHO_AM_I`.
      node: A node's number or a `RTEMS_SEARCH_` constant. Tasks are never global.
      id: Receives the task's id.
    statuses:
      RTEMS_SUCCESSFUL: The id is stored.
      RTEMS_INVALID_ADDRESS: "`id` is NULL."
      RTEMS_INVALID_NODE: The system has no such node.
      RTEMS_INVALID_NAME: No task that is searched has the name.
    contexts: [initialization, task, interrupt]
    time: Linear in the table of tasks.

  - id: rtems_task_self
    kind: interface
    rationale: *classic
    signature: rtems_id rtems_task_self(void)
    brief: Tells which task runs.
    returns: >-
      The id of the running or interrupted task. If there is none, that of the idle task,
      0x09010001 on node 1, which no directive accepts.
    contexts: [initialization, task, interrupt]
    time: Constant.

  - id: rtems_task_suspend
    kind: interface
    rationale: *classic
    signature: rtems_status_code rtems_task_suspend(rtems_id id)
    brief: Keeps a task from running until it is resumed. A wait goes on meanwhile.
    description: A task in the middle of a long call on an object stops when that work is done.
    parameters: {id: "The task, or `RTEMS_SELF`."}
    statuses:
      RTEMS_SUCCESSFUL: The task is suspended, or has been and is resumed.
      RTEMS_INVALID_ID: *no-task
      RTEMS_ALREADY_SUSPENDED: It was suspended already.
    contexts: [initialization, task, interrupt]
    time: Constant.

  - id: rtems_task_resume
    kind: interface
    rationale: *classic
    signature: rtems_status_code rtems_task_resume(rtems_id id)
    brief: Ends a task's suspension.
    parameters: {id: The task.}
    statuses:
      RTEMS_SUCCESSFUL: The task is ready, unless it is dormant or still waits.
      RTEMS_INVALID_ID: *no-task
      RTEMS_INCORRECT_STATE: It was not suspended.
    contexts: [initialization, task, interrupt]
    time: Constant. The caller may be preempted.

  - id: rtems_task_set_priority
    kind: interface
    rationale: *classic
    signature: >-
      rtems_status_code rtems_task_set_priority(rtems_id id, rtems_task_priority new_priority,
      rtems_task_priority *old_priority)
    brief: Reads a task's priority, and may change it.
    description: >-
      A task whose priority changes goes behind the others of its new priority, among the ready
      tasks and in a wait queue that is ordered by priority.
    parameters:
      id: The task, or `RTEMS_SELF`.
      new_priority: From 1 to 255, or `RTEMS_CURRENT_PRIORITY`.
      old_priority: Receives the priority before the call.
    statuses:
      RTEMS_SUCCESSFUL: The task has the priority.
      RTEMS_INVALID_ADDRESS: "`old_priority` is NULL."
      RTEMS_INVALID_PRIORITY: The new priority is above 255.
      RTEMS_INVALID_ID: *no-task
    contexts: [initialization, task, interrupt]
    time: Constant for each task that inherits the change. The caller may be preempted.

  - id: rtems_task_mode
    kind: interface
    rationale: *classic
    signature: >-
      rtems_status_code rtems_task_mode(rtems_mode mode_set, rtems_mode mask,
      rtems_mode *previous_mode_set)
    brief: Reads the modes of the caller, and may change them.
    parameters:
      mode_set: The new modes.
      mask: Selects the modes to change. `RTEMS_CURRENT_MODE` selects none.
      previous_mode_set: Receives the mode before the call.
    statuses:
      RTEMS_SUCCESSFUL: The caller has the mode.
      RTEMS_INVALID_ADDRESS: "`previous_mode_set` is NULL."
      RTEMS_NOT_IMPLEMENTED: The call sets an interrupt level other than 0.
      RTEMS_CALLED_FROM_ISR: The caller is an interrupt handler.
      RTEMS_INCORRECT_STATE: The caller is a driver's initialization entry.
    contexts: [task]
    time: Constant. The caller may be preempted.

  - id: rtems_task_wake_after
    kind: interface
    rationale: *classic
    signature: rtems_status_code rtems_task_wake_after(rtems_interval ticks)
    brief: Sleeps, or yields.
    parameters:
      ticks: >-
        The number of clock ticks to wait for; the first may come at once. `RTEMS_YIELD_PROCESSOR`
        puts the caller behind the ready tasks of its priority, even if it is not preemptible.
    statuses:
      RTEMS_SUCCESSFUL: The ticks have passed.
      RTEMS_CALLED_FROM_ISR: The caller is an interrupt handler.
      RTEMS_INCORRECT_STATE: The caller is a driver's initialization entry.
    contexts: [task]
    time: Constant. It waits.
