#include "kernel/interrupt.h"

#include <stddef.h>

#include "kernel/lock.h"
#include "kernel/workspace.h"

static cad_handler *handlers[CAD_LINES];

void cad_interrupt_serve(uint32_t line)
{
    for (const cad_handler *handler = handlers[line]; handler != NULL; handler = handler->next) {
        handler->routine(handler->argument);
    }
}

CAD_ALWAYS_INLINE void append_handler(uint32_t line, cad_handler *handler)
{
    cad_handler **end = &handlers[line];

    while (*end != NULL) {
        end = &(*end)->next;
    }
    handler->next = NULL;
    cad_barrier();
    *end = handler;
}

void cad_interrupt_append(uint32_t line, cad_handler *handler)
{
    append_handler(line, handler);
}

void cad_interrupt_attach(uint32_t line, cad_handler *handler)
{
    append_handler(line, handler);
    cad_port_line_enable(line, true);
}

static cad_status find_conflict(uint32_t line, const cad_handler *handler)
{
    for (const cad_handler *other = handlers[line]; other != NULL; other = other->next) {
        if (other->unique || handler->unique) {
            return CAD_IN_USE;
        }
        if ((other->routine == handler->routine) && (other->argument == handler->argument)) {
            return CAD_TOO_MANY;
        }
    }
    return CAD_OK;
}

cad_status cad_interrupt_install(uint32_t line, const cad_handler *handler)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_status status = find_conflict(line, handler);

    if (status == CAD_OK) {
        cad_handler *const copy = cad_workspace_get(sizeof(*copy));

        if (copy == NULL) {
            status = CAD_NO_WORKSPACE;
        } else {
            *copy = *handler;
            cad_interrupt_attach(line, copy);
        }
    }
    cad_unlock();
    return status;
}

cad_status cad_interrupt_replace(uint32_t line, cad_handler_routine routine, const void *argument)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_handler *handler = handlers[line];

    while ((handler != NULL) && (handler->argument != argument)) {
        handler = handler->next;
    }
    if (handler != NULL) {
        handler->routine = routine;
    }
    cad_unlock();
    return (handler == NULL) ? CAD_UNSATISFIED : CAD_OK;
}

cad_status cad_interrupt_remove(uint32_t line, cad_handler_routine routine, const void *argument)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_handler **link = &handlers[line];

    while ((*link != NULL) && (((*link)->routine != routine) || ((*link)->argument != argument))) {
        link = &(*link)->next;
    }
    cad_handler *const handler = *link;

    if (handler != NULL) {
        if ((handler == handlers[line]) && (handler->next == NULL)) {
            cad_port_line_enable(line, false);
        }
        *link = handler->next;
        cad_workspace_return(handler);
    }
    cad_unlock();
    return (handler == NULL) ? CAD_UNSATISFIED : CAD_OK;
}
