/* One address space: objects come from the workspace, and there is no other process to ask. */
#include "managers/shared_memory/port.h"

#include <stddef.h>
#include <string.h>

#include "kernel/lock.h"
#include "kernel/port.h"
#include "kernel/protection.h"
#include "kernel/workspace.h"

/* The tasks that are inside a call. Only preemption makes them more than one. */
static cad_task *callers;

static cad_task *caller_with(uintptr_t key)
{
    cad_task *task = callers;

    while ((task != NULL) && (task->context.shared_key != key)) {
        task = task->context.next_caller;
    }
    return task;
}

bool cad_shared_enter(uintptr_t key)
{
    cad_task *const self = cad_executing();

    if (!cad_try_lock()) {
        return false;
    }
    for (cad_task *owner = caller_with(key); owner != NULL; owner = caller_with(key)) {
        cad_wait_for(owner);
    }
    self->context.shared_key = key;
    self->context.next_caller = callers;
    callers = self;
    cad_protect();
    cad_unlock();
    return true;
}

void cad_shared_leave(void)
{
    cad_task **link = &callers;

    cad_relock();
    while (*link != cad_executing()) {
        link = &(*link)->context.next_caller;
    }
    *link = cad_executing()->context.next_caller;
    cad_unprotect();
    cad_unlock();
}

uintptr_t cad_shared_mask(void)
{
    return cad_irq_disable();
}

void cad_shared_unmask(uintptr_t level)
{
    cad_irq_restore((cad_irq_level)level);
}

/* One processor, and a call is a barrier to the compiler. */
uint32_t cad_shared_load(const volatile uint32_t *word)
{
    return *word;
}

void cad_shared_store(volatile uint32_t *word, uint32_t value)
{
    *word = value;
}

/* Not every LEON3 has casa. */
bool cad_shared_replace(volatile uint32_t *word, uint32_t expected, uint32_t value)
{
    const cad_irq_level level = cad_irq_disable();
    const bool matches = *word == expected;

    if (matches) {
        *word = value;
    }
    cad_irq_restore(level);
    return matches;
}

volatile uintptr_t *cad_shared_caller_words(void)
{
    return cad_executing()->group_heap;
}

void *cad_shared_get_private(uintptr_t size)
{
    cad_relock();
    void *const memory = cad_workspace_get(size);

    cad_unlock();
    if (memory != NULL) {
        (void)memset(memory, 0, size);
    }
    return memory;
}

void cad_shared_return_private(void *memory, uintptr_t size)
{
    (void)size;
    cad_relock();
    cad_workspace_return(memory);
    cad_unlock();
}

/* The wish for an address is passed over: there is no MMU to grant it. */
cad_shared_status cad_shared_attach(cad_shared_object *object, uintptr_t name, void *address)
{
    const uint32_t book_size = object->shape.book_size;

    (void)name;
    (void)address;
    if (object->shape.size == 0U) {
        return CAD_SHARED_REFUSED;
    }
    /* The book lies below the data, out of the way of overruns. */
    uint8_t *const memory = cad_shared_get_private(book_size + CAD_SHARED_PAGE +
                                                   cad_shared_rounded(object->shape.size));

    if ((memory == NULL) || cad_caller_is_ending()) {
        cad_shared_return_private(memory, 0U);
        return CAD_SHARED_REFUSED;
    }
    const uintptr_t padding = (0U - (uintptr_t)&memory[book_size]) % CAD_SHARED_PAGE;

    object->handle.memory = memory;
    object->book = memory;
    object->data = &memory[book_size + padding];
    return CAD_SHARED_OK;
}

void cad_shared_detach(cad_shared_object *object)
{
    cad_shared_return_private(object->handle.memory, 0U);
}

void cad_shared_lock(cad_shared_object *object)
{
    (void)object;
}

void cad_shared_unlock(cad_shared_object *object)
{
    (void)object;
}

bool cad_shared_set_pin(cad_shared_object *object, uint32_t index)
{
    (void)object;
    (void)index;
    return true;
}

void cad_shared_clear_pin(cad_shared_object *object, uint32_t index)
{
    (void)object;
    (void)index;
}

bool cad_shared_pinned_elsewhere(const cad_shared_object *object, uint32_t index,
                                 uint32_t generation)
{
    (void)object;
    (void)index;
    (void)generation;
    return false;
}
