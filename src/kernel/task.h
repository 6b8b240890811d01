/* Tasks: their control block and their life from creation to deletion. */
#ifndef CAD_KERNEL_TASK_H
#define CAD_KERNEL_TASK_H

#include "kernel/object.h"
#include "kernel/timeout.h"
#include "kernel/wait_queue.h"
#include <cadastre/configuration.h>

#define CAD_SELF 0U

typedef void (*cad_task_entry)(uintptr_t argument);

/*
 * Undoes a wait whose task will not return from it. The grant is what the task was given and has
 * not collected, or NULL. The lock is held. With a grant it runs in that task, and may wait.
 */
typedef void (*cad_wait_cleanup)(uint32_t tag, void *grant);

typedef struct {
    cad_wait_queue *queue; /* NULL unless it is in one */
    cad_priority_entry by_priority;
    cad_link by_arrival;
    cad_timeout timeout; /* may outlast the wait, until the task runs */
    cad_status status;
    cad_passing passes_over; /* the rule of its API */
    uintptr_t request;       /* the size of a segment, or of the message that has come */
    void *buffer;            /* for that message */
    void *grant;
    cad_wait_cleanup cleanup;
    uint32_t tag;
} cad_wait_record;

typedef struct {
    uint32_t pending;
    uint32_t wanted; /* 0 unless the task is receiving events */
    uint32_t received;
    bool any;
} cad_event_record;

/* Stands at the start of the storage that an application has given a task. */
typedef struct __attribute__((__aligned__(8))) cad_task_storage {
    struct cad_task_storage *next;
    void (*release)(void *area);
    void *area;
} cad_task_storage;

/* Handlers use most members, so those are changed with interrupts masked. */
struct cad_task {
    cad_object object;

    bool started;
    bool suspended;
    bool waiting;
    bool ready;
    cad_task_modes modes;
    bool is_boosted;   /* has the highest priority for now; see cad_wait_for() */
    uint32_t priority; /* with what it inherits */
    uint32_t base_priority;
    cad_link ready_link;
    cad_priority_queue loans;
    cad_list mutexes; /* that it holds */
    uint32_t slice_used;
    uint64_t processor_time; /* see usage.h */
    uint64_t time_at_reset;

    cad_wait_record wait;
    cad_event_record events;

    /* See protection.h. */
    uint32_t protection;
    void (*ending)(struct cad_task *self);
    cad_wait_queue followers;

    uintptr_t group_heap[2]; /* the RTAI heap that it opened last */
    cad_task_entry entry;
    uintptr_t argument;
    uint32_t first_priority;
    cad_task_modes first_modes;
    void *stack; /* NULL if it lies in the application's storage */
    cad_task_storage *storage;
    cad_context context;
};

extern cad_table cad_tasks;

CAD_ALWAYS_INLINE cad_task *cad_executing(void)
{
    return cad_processor()->executing;
}

/* NULL if there is none. The lock is held or interrupts are masked. */
static inline cad_task *cad_task_find(uint32_t id)
{
    return cad_table_find(&cad_tasks, (id == CAD_SELF) ? cad_executing()->object.id : id);
}

cad_status cad_task_create(const cad_task_settings *settings, uint32_t *id);

/* Waits while the task is protected. Does not return to a task that deletes itself. */
cad_status cad_task_delete(uint32_t id);

/* Any context. The task starts anew when it next runs, or at the end of its protection. */
cad_status cad_task_restart(uint32_t id, uintptr_t argument);

/* Hands the storage of the tasks that are gone back to the application. No lock is held. */
void cad_task_release_storage(void);

/* Frees what a task has in another part of the system. It runs protected, without the lock. */
typedef struct cad_task_observer {
    void (*on_end)(cad_task *task, bool restarts);
    struct cad_task_observer *next;
} cad_task_observer;

/* For a boot step. */
void cad_task_observe(cad_task_observer *observer);

/* These three work in a handler too. */
cad_status cad_task_start(uint32_t id, cad_task_entry entry, uintptr_t argument);
cad_status cad_task_set_suspended(uint32_t id, bool suspended);
/* Priority 0 only asks. */
cad_status cad_task_set_priority(uint32_t id, uint32_t priority, uint32_t *old_priority);

cad_status cad_task_get_modes(cad_task_modes *modes);
void cad_task_set_modes(cad_task_modes modes);

#endif
