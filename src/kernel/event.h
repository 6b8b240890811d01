/* Events: 32 flags a task, which other tasks and handlers set. Constant time. */
#ifndef CAD_KERNEL_EVENT_H
#define CAD_KERNEL_EVENT_H

#include "kernel/task.h"

typedef struct {
    uint32_t events; /* 0 asks for the pending ones and takes none */
    bool any;
    bool wait;
    uint32_t timeout;
} cad_event_request;

/* Works in a handler too. */
cad_status cad_event_send(uint32_t id, uint32_t events);

cad_status cad_event_receive(const cad_event_request *request, uint32_t *received);

/* Wakes the task if the events that it waits for have come. The lock is held. */
void cad_event_satisfy(cad_task *task);

#endif
