/*
 * Semaphores that have a holder. Only tasks change them, with the lock held. One whose holder has
 * been deleted passes to the idle task, and so stays taken.
 */
#ifndef CAD_SEMAPHORE_MUTEX_H
#define CAD_SEMAPHORE_MUTEX_H

#include "managers/semaphore/semaphore.h"

void cad_mutex_start(void);

/* What a timeout calls. */
void cad_mutex_post_update(cad_wait_queue *queue);

/* The caller takes a mutex that is free, unless it is above the ceiling. */
cad_status cad_mutex_seize(cad_semaphore *mutex);

/* For one that another task holds. CAD_WAITING if its queue is being flushed. */
cad_status cad_mutex_wait(cad_semaphore *mutex, uint32_t timeout);

/* The holder's last release. */
void cad_mutex_surrender(cad_semaphore *mutex);

static inline void cad_mutex_set_holder(cad_semaphore *mutex, cad_task *task)
{
    mutex->queue.holder = task;
    cad_list_append(&task->mutexes, &mutex->held);
}

static inline void cad_mutex_clear_holder(cad_semaphore *mutex)
{
    cad_list_remove(&mutex->queue.holder->mutexes, &mutex->held);
    mutex->queue.holder = NULL;
}

#endif
