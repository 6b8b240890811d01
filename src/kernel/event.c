#include "kernel/event.h"

#include "kernel/deferred.h"
#include "kernel/lock.h"
#include "kernel/scheduler.h"
#include "kernel/wait.h"

/* Takes the wanted events if enough of them are pending. */
static bool take_events(cad_event_record *events)
{
    const cad_irq_level level = cad_irq_disable();
    const uint32_t present = events->pending & events->wanted;
    const bool enough = events->any ? (present != 0U) : (present == events->wanted);

    if (enough) {
        events->pending &= ~present;
    }
    cad_irq_restore(level);
    events->received = present;
    return enough;
}

cad_status cad_event_send(uint32_t id, uint32_t events)
{
    const cad_irq_level level = cad_irq_disable();
    cad_task *const task = cad_task_find(id);

    if (task != NULL) {
        task->events.pending |= events;
        cad_defer_update(task);
    }
    cad_irq_restore(level);
    cad_settle();
    return (task == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

cad_status cad_event_receive(const cad_event_request *request, uint32_t *received)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_event_record *const events = &cad_executing->events;
    cad_status status = CAD_OK;

    if (request->events == 0U) {
        *received = events->pending;
    } else {
        events->wanted = request->events;
        events->any = request->any;
        if (!take_events(events)) {
            status = request->wait ? cad_wait(request->timeout) : CAD_UNSATISFIED;
        }
        events->wanted = 0U;
        if (status != CAD_TIMEOUT) {
            *received = events->received;
        }
    }
    cad_unlock();
    return status;
}

void cad_event_satisfy(cad_task *task)
{
    if (task->waiting && (task->events.wanted != 0U)) {
        if (take_events(&task->events)) {
            cad_wait_wake(task, NULL);
        }
    }
}
