/* Queues of waiting tasks. A zeroed one is empty. Interrupts are masked for any change. */
#ifndef CAD_KERNEL_WAIT_QUEUE_H
#define CAD_KERNEL_WAIT_QUEUE_H

#include "kernel/job.h"
#include "kernel/list.h"
#include "kernel/port.h"
#include "kernel/status.h"

typedef struct cad_task cad_task;

struct cad_object;
struct cad_table;
struct cad_wait_queue;

/* cad_queue_after(), or NULL where no waiter may be served before one that does not fit. */
typedef cad_task *(*cad_passing)(const struct cad_wait_queue *queue, const cad_task *task);

typedef struct cad_wait_queue {
    /* Even a queue that serves by arrival must know how urgent its work is. */
    cad_priority_queue by_priority;
    cad_list by_arrival;
    bool serves_by_priority;
    /* Neither a waiter nor the owner falls behind the tasks of its priority. */
    bool keeps_places;

    /* Its waiters are as good as woken: nothing else serves them, and they do not time out. */
    bool is_closed;
    cad_status flush_status;

    /* Called, masked, when a waiter has left unserved or has moved, and no job is posted. */
    void (*on_change)(struct cad_wait_queue *queue);
    cad_job job;
    void *object;

    /* For a job that passes over waiters. Each change of the queue makes it start anew. */
    cad_passing passes_over;
    cad_task *cursor;

    /* The task that the waiters wait for, and what it inherits from them; see inheritance.h. */
    cad_task *owner;
    cad_task *holder; /* of a mutex, whether or not it inherits */
    cad_priority_entry loan;
} cad_wait_queue;

static inline uint32_t cad_queue_urgency(cad_wait_queue *queue)
{
    return cad_priority_highest(&queue->by_priority);
}

/* The one to serve next. There must be one. */
static inline cad_task *cad_queue_first(cad_wait_queue *queue)
{
    return queue->serves_by_priority ? cad_priority_first(&queue->by_priority)->item
                                     : queue->by_arrival.first->item;
}

/* NULL after the last. */
cad_task *cad_queue_after(const cad_wait_queue *queue, const cad_task *task);

/* The waiters that can still be served. */
static inline uint32_t cad_queue_length(const cad_wait_queue *queue)
{
    return queue->is_closed ? 0U : queue->by_priority.count;
}

/*
 * Ends every wait with this status, as if at once: a job wakes the most urgent first. Masked. A
 * task should follow it with cad_job_finish(), so that the tasks that it wakes later run later.
 */
void cad_queue_flush(cad_wait_queue *queue, cad_status status);

/* The end of a job's step that may have woken a task of a closed queue. Opens one that is empty. */
void cad_queue_end_step(cad_wait_queue *queue);

/* Flushes the queue from any context. Its caller has called cad_lock_nested(), which gave busy. */
uint32_t cad_queue_wake_all(cad_wait_queue *queue, cad_status status, uint32_t busy);

/* Deletes an object that has been closed, once its waiters have been told. The lock is held. */
void cad_queue_retire(cad_wait_queue *queue, struct cad_table *table, struct cad_object *object);

#endif
