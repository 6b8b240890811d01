#include "memory/holds.h"

#include <cadastre/rtai.h>
#include <stddef.h>

static cad_hold *holds;
static uint32_t hold_count;

static void discard(cad_hold *hold)
{
    if (hold->object.pins != NULL) {
        cad_shared_return_private(hold->object.pins,
                                  hold->object.pin_count * sizeof(cad_shared_pin));
    }
    cad_shared_return_private(hold, sizeof(*hold));
}

static bool open_as(cad_hold *hold, uint32_t kind)
{
    if (hold->object.shape.kind != kind) {
        return false;
    }
    return (kind == CAD_KIND_HEAP) ? cad_shared_heap_open(&hold->heap, &hold->object) : true;
}

static cad_shared_status attach(cad_hold *hold, const cad_hold_request *request)
{
    cad_shared_shape *const shape = &hold->object.shape;
    void *const address = request->address;

    shape->kind = request->kind;
    shape->size = (request->size <= CAD_SHARED_MAX_SIZE) ? request->size : 0U;
    if ((shape->kind == CAD_KIND_HEAP) && (shape->size != 0U)) {
        shape->book_size = cad_shared_heap_book_size(shape->size);
    }
    const cad_shared_status status = cad_shared_attach(&hold->object, request->name, address);

    if (status != CAD_SHARED_OK) {
        return status;
    }
    if (!open_as(hold, request->kind)) {
        cad_shared_detach(&hold->object);
        return CAD_SHARED_REFUSED;
    }
    return CAD_SHARED_OK;
}

static cad_shared_status take_first(const cad_hold_request *request, cad_hold **taken)
{
    static uint32_t serial = 1U;

    if (hold_count >= cadastre_rtai_limits.names) {
        return CAD_SHARED_REFUSED;
    }
    cad_hold *const hold = cad_shared_get_private(sizeof(*hold));

    if (hold == NULL) {
        return CAD_SHARED_REFUSED;
    }
    const cad_shared_status status = attach(hold, request);

    if (status != CAD_SHARED_OK) {
        discard(hold);
        return status;
    }
    serial += 2U; /* stays odd when it wraps */
    hold->serial = serial;
    hold->name = request->name;
    hold->count = 1U;
    hold->placed = request->address != NULL;
    hold->next = holds;
    holds = hold;
    hold_count++;
    *taken = hold;
    return CAD_SHARED_OK;
}

cad_hold *cad_hold_find(uintptr_t name)
{
    cad_hold *hold = holds;

    while ((hold != NULL) && (hold->name != name)) {
        hold = hold->next;
    }
    return hold;
}

cad_hold *cad_hold_find_serial(uint32_t serial)
{
    cad_hold *hold = holds;

    while ((hold != NULL) && (hold->serial != serial)) {
        hold = hold->next;
    }
    return hold;
}

cad_shared_status cad_hold_take(const cad_hold_request *request, cad_hold **taken)
{
    cad_hold *const hold = cad_hold_find(request->name);

    if (hold == NULL) {
        return take_first(request, taken);
    }
    if ((hold->object.shape.kind != request->kind) || hold->placed || (request->address != NULL)) {
        return CAD_SHARED_REFUSED;
    }
    hold->count++;
    *taken = hold;
    return CAD_SHARED_OK;
}

void cad_hold_drop(cad_hold *hold)
{
    hold->count--;
    if ((hold->count == 0U) && !hold->resident) {
        cad_shared_heap_bequeath(&hold->heap);
        cad_shared_detach(&hold->object);
        cad_hold_forget(hold);
    }
}

cad_hold *cad_hold_first(void)
{
    return holds;
}

void cad_hold_forget(cad_hold *hold)
{
    cad_hold **link = &holds;

    while (*link != hold) {
        link = &(*link)->next;
    }
    *link = hold->next;
    hold_count--;
    discard(hold);
}
