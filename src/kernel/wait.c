#include "kernel/wait.h"

#include "kernel/clock.h"
#include "kernel/lock.h"
#include "kernel/scheduler.h"

/* By deadline, and first in, first out within one. */
static cad_list timeouts;

static void start_timeout(cad_task *task, uint32_t ticks)
{
    cad_link *successor = timeouts.first;

    task->wait.deadline = cad_clock_now() + ticks;
    while ((successor != NULL) && (successor->task->wait.deadline <= task->wait.deadline)) {
        successor = successor->next;
    }
    cad_list_insert(&timeouts, &task->wait.timeout_link, successor);
}

static void enqueue(cad_list *waiters, cad_task *task)
{
    cad_link *successor = task->wait.by_priority ? waiters->first : NULL;

    while ((successor != NULL) && (successor->task->priority <= task->priority)) {
        successor = successor->next;
    }
    cad_list_insert(waiters, &task->wait.queue_link, successor);
}

static void end_wait(cad_task *task, cad_status status)
{
    cad_list_remove(&task->wait.queue_link);
    cad_list_remove(&task->wait.timeout_link);
    task->wait.status = status;
    task->waiting = false;
    cad_scheduler_update(task);
    cad_post_work();
}

static void tell_observer(const cad_task *task, void *grant)
{
    if (task->wait.observer != NULL) {
        task->wait.observer(task->wait.object_id, grant);
    }
}

cad_status cad_wait(uint32_t timeout)
{
    cad_task *const task = cad_executing;

    if (cad_scheduler_is_booting()) {
        return CAD_UNSATISFIED;
    }
    if (timeout != CAD_FOREVER) {
        start_timeout(task, timeout);
    }
    task->waiting = true;
    cad_scheduler_update(task);
    cad_scheduler_dispatch();
    return task->wait.status;
}

cad_status cad_wait_in_queue(const cad_wait_order *order, void **grant)
{
    cad_task *const task = cad_executing;

    task->wait.observer = order->observer;
    task->wait.object_id = order->object_id;
    task->wait.by_priority = order->queue->by_priority;
    task->wait.request = order->request;
    task->wait.grant = NULL;
    /* cppcheck-suppress misra-c2012-11.8 */
    enqueue(&order->queue->waiters, task);

    const cad_status status = cad_wait(order->timeout);

    /* The boot code is still queued, since it did not block. */
    cad_list_remove(&task->wait.queue_link);
    task->wait.observer = NULL;
    *grant = task->wait.grant;
    return status;
}

void cad_wait_wake(cad_task *task, void *grant)
{
    task->wait.grant = grant;
    end_wait(task, CAD_OK);
}

void cad_wait_reorder(cad_task *task)
{
    cad_list *const waiters = task->wait.queue_link.list;

    if ((waiters != NULL) && task->wait.by_priority) {
        cad_list_remove(&task->wait.queue_link);
        enqueue(waiters, task);
        tell_observer(task, NULL);
    }
}

void cad_wait_abandon(cad_task *task)
{
    end_wait(task, CAD_UNSATISFIED);
    tell_observer(task, task->wait.grant);
}

void cad_wait_expire_timeouts(void)
{
    const uint64_t now = cad_clock_now();

    while ((timeouts.first != NULL) && (timeouts.first->task->wait.deadline <= now)) {
        cad_task *const task = timeouts.first->task;

        end_wait(task, CAD_TIMEOUT);
        tell_observer(task, NULL);
        /* The object may be gone, and its id reused, before the task runs or is deleted. */
        task->wait.observer = NULL;
    }
}
