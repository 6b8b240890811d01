#include "managers/semaphore/mutex.h"

#include "kernel/inheritance.h"

/* The idle task is in no ready list, and so can inherit nothing. */
static void lend(cad_semaphore *mutex, bool goes_first)
{
    cad_task *const holder = mutex->queue.holder;

    if (holder == &cad_idle) {
        return;
    }
    if (mutex->kind == CAD_CEILING_MUTEX) {
        const cad_irq_level level = cad_irq_disable();

        cad_priority_place(&holder->loans, &mutex->queue.loan, mutex->ceiling);
        cad_irq_restore(level);
        (void)cad_inheritance_apply(holder, goes_first);
    }
    if ((mutex->kind == CAD_INHERITING_MUTEX) && (mutex->queue.by_priority.count != 0U)) {
        mutex->queue.owner = holder;
        cad_inheritance_update(&mutex->queue);
    }
}

/* Gives the task that held it. */
static cad_task *withdraw_loan(cad_semaphore *mutex)
{
    cad_task *const holder = mutex->queue.holder;
    const cad_irq_level level = cad_irq_disable();

    mutex->queue.owner = NULL;
    if (mutex->queue.loan.next != NULL) {
        cad_priority_remove(&holder->loans, &mutex->queue.loan);
    }
    cad_irq_restore(level);
    cad_mutex_clear_holder(mutex);
    return holder;
}

static void orphan_all(cad_task *task, bool restarts)
{
    cad_relock();
    while (!restarts && (task->mutexes.first != NULL)) {
        cad_semaphore *const mutex = task->mutexes.first->item;

        (void)withdraw_loan(mutex);
        cad_mutex_set_holder(mutex, &cad_idle);
        cad_preemption_point();
    }
    cad_unlock();
}

void cad_mutex_start(void)
{
    static cad_task_observer observer = {.on_end = &orphan_all};

    cad_task_observe(&observer);
}

static void update_loan(void *subject)
{
    cad_wait_queue *const queue = subject;
    const cad_irq_level level = cad_irq_disable();

    /* A handler's flush may have taken the job over. */
    if (!queue->is_closed) {
        cad_job_set_priority(&queue->job, CAD_NO_PRIORITY);
    }
    cad_irq_restore(level);
    cad_inheritance_update(queue);
}

void cad_mutex_post_update(cad_wait_queue *queue)
{
    cad_job_post(&queue->job, &update_loan, queue, 0U);
}

cad_status cad_mutex_seize(cad_semaphore *mutex)
{
    cad_task *const self = cad_executing();

    if ((mutex->kind == CAD_CEILING_MUTEX) && (self->priority < mutex->ceiling)) {
        return CAD_BAD_PRIORITY;
    }
    cad_mutex_set_holder(mutex, self);
    lend(mutex, true);
    return CAD_OK;
}

/* A handler can only end waits meanwhile. */
static bool would_deadlock(const cad_semaphore *mutex)
{
    const cad_task *task = mutex->queue.holder;

    while ((task != NULL) && (task != cad_executing())) {
        const cad_wait_queue *const queue = task->wait.queue;

        task = ((queue == NULL) || queue->is_closed) ? NULL : queue->holder;
    }
    return task != NULL;
}

cad_status cad_mutex_wait(cad_semaphore *mutex, uint32_t timeout)
{
    if (would_deadlock(mutex)) {
        return CAD_WRONG_STATE;
    }
    if (!cad_wait_begin_if_open(&mutex->queue)) {
        return CAD_WAITING;
    }
    if (mutex->kind == CAD_INHERITING_MUTEX) {
        lend(mutex, false);
    }
    return cad_wait_complete(timeout);
}

void cad_mutex_surrender(cad_semaphore *mutex)
{
    cad_task *const self = withdraw_loan(mutex);
    const cad_irq_level level = cad_irq_disable();
    cad_task *const heir =
        (cad_queue_length(&mutex->queue) != 0U) ? cad_queue_first(&mutex->queue) : NULL;

    if (heir != NULL) {
        cad_wait_end(heir, CAD_OK);
    }
    cad_irq_restore(level);
    if (heir != NULL) {
        cad_mutex_set_holder(mutex, heir);
        lend(mutex, false);
    }
    /* As in RTEMS, a task that loses a loan stays ahead of its equals. */
    if (self != &cad_idle) {
        (void)cad_inheritance_apply(self, true);
    }
}
