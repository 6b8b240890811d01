/* Events: 32 flags a task, which other tasks and handlers set. Constant time. */
#ifndef CAD_KERNEL_EVENT_H
#define CAD_KERNEL_EVENT_H

#include "kernel/wait.h"

/* Takes the wanted events if enough of them are pending. Masked. */
static inline bool cad_event_take(cad_event_record *events, uint32_t wanted, bool any)
{
    const uint32_t present = events->pending & wanted;
    const bool enough = any ? (present != 0U) : (present == wanted);

    events->received = present;
    if (enough) {
        events->pending &= ~present;
    }
    return enough;
}

/* Works in a handler too. */
static inline cad_status cad_event_send(uint32_t id, uint32_t sent)
{
    const cad_irq_level level = cad_irq_disable();
    cad_task *const task = cad_task_find(id);

    if (task != NULL) {
        cad_event_record *const events = &task->events;

        events->pending |= sent;
        if (task->waiting && (events->wanted != 0U)) {
            if (cad_event_take(events, events->wanted, events->any)) {
                cad_wait_end(task, CAD_OK);
            }
        }
    }
    cad_irq_restore(level);
    cad_dispatch_if_needed();
    return (task == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

/* Wanting none asks for the pending ones, and takes none. */
static inline cad_status cad_event_receive(uint32_t wanted, bool any, bool wait, uint32_t timeout,
                                           uint32_t *received)
{
    cad_event_record *const events = &cad_executing()->events;
    cad_status status = CAD_OK;

    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_irq_level level = cad_irq_disable();

    if (wanted == 0U) {
        events->received = events->pending;
    } else if (cad_event_take(events, wanted, any)) {
        /* They were there. */
    } else if (wait) {
        events->wanted = wanted;
        events->any = any;
        cad_wait_begin(NULL);
        status = CAD_WAITING;
    } else {
        status = CAD_UNSATISFIED;
    }
    cad_irq_restore(level);
    if (status == CAD_WAITING) {
        status = cad_wait_complete(timeout);
        events->wanted = 0U;
    }
    if (status != CAD_TIMEOUT) {
        *received = events->received;
    }
    cad_unlock_inline();
    return status;
}

#endif
