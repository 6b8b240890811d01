/* Runs an operation again and again, and interrupts it one instruction later each time. */
#ifndef INTERRUPTS_SWEEP_H
#define INTERRUPTS_SWEEP_H

#include <rtems.h>

#include "harness/validation.h"

/* Init runs the sweep. It goes on only when no other task is ready. */
#define INIT_PRIORITY 200U
#define CALLER_PRIORITY 100U
#define RIVAL_PRIORITY 10U
/* A task has from one to this many register windows in the processor. */
#define WINDOW_DEPTHS 7U
#define MOST_MASKED 500U

typedef void (*step)(void);

typedef struct {
    const char *name;
    step prepare;   /* by Init; must lead to the same instructions every time */
    step act;       /* by the caller */
    step interrupt; /* by the handler, or NULL */
    step rival;     /* by a task above all others that the handler wakes, or NULL */
    step verify;    /* by Init, once everything is still; undoes prepare */
} race;

extern rtems_id caller;

void sweep_start(void);

/*
 * Covers the act and all that follows from it, until the caller is done or every task waits. Fails
 * unless each instruction that runs with interrupts on was interrupted.
 */
void sweep(const race *subject, uint32_t windows);
void sweep_every_depth(const race *subject);

/* Only the first round of a sweep. */
void run_once(const race *subject, uint32_t windows);

/* One round, with the interrupt this many instructions into the act. */
void run_once_at(const race *subject, uint32_t instructions);

/* Reports on the sweeps since the last report. */
void report_sweeps(void);

/* Calls the step with this many windows in use. */
void call_at_depth(step function, uint32_t windows);

rtems_id start_task(rtems_task_priority priority, rtems_attribute attributes,
                    rtems_task_entry entry, rtems_task_argument argument);

/* Blocks for ever. */
void park(void);

void tick(void);

/* The status and the condition must hold. A failure also says where the sweep stood. */
#define MUST(call) sweep_require(CHECK_OK(call))
#define EXPECT(condition) sweep_require(CHECK(condition))
void sweep_require(bool held);

#endif
