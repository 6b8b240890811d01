#include "memory/named.h"

#include <cadastre/rtai.h>
#include <stddef.h>

#include "memory/holds.h"

/* The global heap's name is kept for it. */
static cad_shared_status take_unless_global(const cad_hold_request *request, cad_hold **hold)
{
    if (request->name == CAD_GLOBAL_HEAP_NAME) {
        return CAD_SHARED_REFUSED;
    }
    return cad_hold_take(request, hold);
}

static cad_hold *take_heap(uintptr_t name, uint32_t size)
{
    const cad_hold_request request = {name, CAD_KIND_HEAP, size, NULL};
    cad_hold *hold = NULL;

    (void)cad_hold_take(&request, &hold);
    return hold;
}

static cad_hold *take_global_heap(void)
{
    cad_hold *const hold = take_heap(CAD_GLOBAL_HEAP_NAME, cadastre_rtai_limits.global_heap_size);

    if (hold != NULL) {
        hold->resident = hold->resident ? true : CAD_SHARED_KEEPS_GLOBAL_HEAP;
    }
    return hold;
}

static cad_hold *open_heap_of(cad_heap_choice choice)
{
    if (choice == CAD_GLOBAL_HEAP) {
        return cad_hold_find(CAD_GLOBAL_HEAP_NAME);
    }
    return cad_hold_find_serial(*cad_shared_caller_word());
}

/* Nobody will close a global heap that nobody opened, so it stays as long as the process. */
static cad_hold *heap_to_allocate_from(cad_heap_choice choice)
{
    cad_hold *hold = open_heap_of(choice);

    if ((hold == NULL) && (choice == CAD_GLOBAL_HEAP)) {
        hold = take_global_heap();
        if (hold != NULL) {
            hold->resident = true;
            cad_hold_drop(hold);
        }
    }
    return hold;
}

cad_shared_status cad_named_block(uintptr_t name, uint32_t size, void *address, void **block)
{
    const cad_hold_request request = {name, CAD_KIND_BLOCK, size, address};
    cad_hold *hold = NULL;

    if (!cad_shared_enter()) {
        return CAD_SHARED_REFUSED;
    }
    const cad_shared_status status = take_unless_global(&request, &hold);

    if (status == CAD_SHARED_OK) {
        *block = hold->object.data;
    }
    cad_shared_leave();
    return status;
}

cad_ring *cad_named_ring(uintptr_t name, uint32_t capacity)
{
    const uint32_t size = (capacity == 0U) ? 0U : (capacity + (uint32_t)sizeof(cad_ring));
    const cad_hold_request request = {name, CAD_KIND_RING, size, NULL};
    cad_hold *hold = NULL;
    cad_ring *ring = NULL;

    if (!cad_shared_enter()) {
        return NULL;
    }
    if (take_unless_global(&request, &hold) == CAD_SHARED_OK) {
        /* Every process derives the same capacity, so none has to wait for the creator. */
        ring = cad_ring_attach((uintptr_t)hold->object.data, hold->object.shape.size);
        if (ring == NULL) {
            cad_hold_drop(hold);
        }
    }
    cad_shared_leave();
    return ring;
}

void *cad_named_heap(uintptr_t name, uint32_t size)
{
    const bool global = name == CAD_GLOBAL_HEAP_NAME;
    void *data = NULL;

    if (!cad_shared_enter()) {
        return NULL;
    }
    const cad_hold *const hold = global ? take_global_heap() : take_heap(name, size);

    if (hold != NULL) {
        data = hold->object.data;
        if (!global) {
            *cad_shared_caller_word() = hold->serial;
        }
    }
    cad_shared_leave();
    return data;
}

uint32_t cad_named_release(uintptr_t name)
{
    uint32_t size = 0U;

    if (!cad_shared_enter()) {
        return 0U;
    }
    cad_hold *const hold = cad_hold_find(name);

    if ((hold != NULL) && (hold->count != 0U)) {
        size = cad_shared_rounded(hold->object.shape.size);
        cad_hold_drop(hold);
    }
    cad_shared_leave();
    return size;
}

bool cad_named_heap_check(uintptr_t name)
{
    bool sound = false;

    if (!cad_shared_enter()) {
        return false;
    }
    cad_hold *const hold = cad_hold_find(name);

    if ((hold != NULL) && (hold->object.shape.kind == CAD_KIND_HEAP)) {
        sound = cad_shared_heap_check(&hold->heap);
    }
    cad_shared_leave();
    return sound;
}

void *cad_chunk_get(cad_heap_choice choice, uint32_t size)
{
    if (!cad_shared_enter()) {
        return NULL;
    }
    cad_hold *const hold = heap_to_allocate_from(choice);
    void *const chunk = (hold == NULL) ? NULL : cad_shared_heap_get(&hold->heap, size);

    cad_shared_leave();
    return chunk;
}

void *cad_chunk_get_named(cad_heap_choice choice, uintptr_t name, uint32_t size)
{
    if (!cad_shared_enter()) {
        return NULL;
    }
    cad_hold *const hold = heap_to_allocate_from(choice);
    void *const chunk = (hold == NULL) ? NULL : cad_shared_heap_get_named(&hold->heap, name, size);

    cad_shared_leave();
    return chunk;
}

void cad_chunk_return(cad_heap_choice choice, const void *chunk)
{
    if (!cad_shared_enter()) {
        return;
    }
    cad_hold *const hold = open_heap_of(choice);

    if (hold != NULL) {
        cad_shared_heap_return(&hold->heap, chunk);
    }
    cad_shared_leave();
}

void cad_chunk_return_named(cad_heap_choice choice, const void *chunk)
{
    if (!cad_shared_enter()) {
        return;
    }
    cad_hold *const hold = open_heap_of(choice);

    if (hold != NULL) {
        cad_shared_heap_return_named(&hold->heap, chunk);
    }
    cad_shared_leave();
}
