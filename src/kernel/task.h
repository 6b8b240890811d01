/* Tasks: their control block and their life from creation to deletion. */
#ifndef CAD_KERNEL_TASK_H
#define CAD_KERNEL_TASK_H

#include "kernel/list.h"
#include "kernel/object.h"
#include "kernel/port.h"

#define CAD_SELF 0U
#define CAD_LOWEST_PRIORITY 255U

typedef void (*cad_task_entry)(uintptr_t argument);

/*
 * Tells the owner of a wait queue that a waiter timed out, moved or is being deleted. In the last
 * case, grant is what the waiter was given and had not yet collected; otherwise it is NULL.
 */
typedef void (*cad_wait_observer)(uint32_t object_id, void *grant);

typedef struct {
    cad_link queue_link;
    cad_link timeout_link;
    uint64_t deadline;
    cad_wait_observer observer; /* set until the task runs again */
    uint32_t object_id;
    bool by_priority;
    uintptr_t request;
    void *grant;
    cad_status status;
} cad_wait_record;

typedef struct {
    uint32_t pending; /* shared with handlers */
    uint32_t wanted;  /* 0 unless the task waits for events */
    uint32_t received;
    bool any;
} cad_event_record;

struct cad_task {
    cad_object object;

    /* Shared with handlers, and so changed with interrupts masked; see deferred.h. */
    cad_link update_link;
    uint32_t wanted_priority;
    bool started;
    bool suspended;

    /* Guarded by the lock. */
    bool waiting;
    bool ready;
    bool preemptible;
    uint32_t priority;
    cad_link ready_link;
    cad_wait_record wait;
    cad_event_record events;
    uint32_t group_heap; /* the RTAI heap that it opened last */

    cad_task_entry entry;
    uintptr_t argument;
    void *stack;
    cad_context context;
};

typedef struct {
    uint32_t name;
    uint32_t priority;
    uintptr_t stack_size;
    bool preemptible;
    bool uses_fpu;
} cad_task_settings;

extern cad_table cad_tasks;

/* NULL if there is none. The lock is held or interrupts are masked. */
cad_task *cad_task_find(uint32_t id);

cad_status cad_task_create(const cad_task_settings *settings, uint32_t *id);

/* Does not return to a task that deletes itself. */
cad_status cad_task_delete(uint32_t id);

/* These four work in a handler too. */
cad_status cad_task_start(uint32_t id, cad_task_entry entry, uintptr_t argument);
cad_status cad_task_set_suspended(uint32_t id, bool suspended);
/* Priority 0 only asks. */
cad_status cad_task_set_priority(uint32_t id, uint32_t priority, uint32_t *old_priority);
uint32_t cad_task_self(void);

/* Stores the caller's old setting, and sets the new one if change is true. */
cad_status cad_task_set_preemptible(bool change, bool preemptible, bool *was_preemptible);

/* 0 ticks yields to the tasks of the same priority. */
cad_status cad_task_sleep(uint32_t ticks);

#endif
