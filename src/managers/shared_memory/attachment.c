#include "managers/shared_memory/attachment.h"

#include <cadastre/rtai.h>
#include <stddef.h>

/* A search reads the slots alone, since another name's attachment may go at any moment. */
typedef struct {
    volatile uintptr_t name;
    cad_attachment *volatile attachment; /* stored after the name; NULL if the slot is vacant */
} slot_record;

static slot_record *volatile slots;
static volatile uint32_t slots_used; /* none beyond these has ever been taken */

/* False if there is no memory for them. */
static bool have_slots(void)
{
    const uintptr_t size = (uintptr_t)cadastre_rtai_limits.names * sizeof(slot_record);
    slot_record *spare = (slots == NULL) ? cad_shared_get_private(size) : NULL;
    const uintptr_t level = cad_shared_mask();

    if (slots == NULL) {
        slots = spare;
        spare = NULL;
    }
    cad_shared_unmask(level);
    cad_shared_return_private(spare, size);
    return slots != NULL;
}

/* False if all are taken. */
static bool occupy_slot(cad_attachment *attachment, uintptr_t name)
{
    static uint32_t serial = 1U;
    bool taken = false;

    for (uint32_t index = 0U; !taken && (index < cadastre_rtai_limits.names); index++) {
        const uintptr_t level = cad_shared_mask();

        taken = slots[index].attachment == NULL;
        if (taken) {
            serial += 2U; /* stays odd when it wraps */
            attachment->serial = serial;
            attachment->slot = index;
            slots[index].name = name;
            slots[index].attachment = attachment;
            slots_used = (index < slots_used) ? slots_used : (index + 1U);
        }
        cad_shared_unmask(level);
    }
    return taken;
}

static void discard(cad_attachment *attachment)
{
    cad_shared_return_private(attachment->object.pins,
                              attachment->object.pin_count * sizeof(cad_shared_pin));
    cad_shared_return_private(attachment, sizeof(*attachment));
}

static bool open_as(cad_attachment *attachment, uint32_t kind)
{
    if (attachment->object.shape.kind != kind) {
        return false;
    }
    return (kind == CAD_KIND_HEAP) ? cad_shared_heap_open(&attachment->heap, &attachment->object)
                                   : true;
}

static cad_shared_status attach(cad_attachment *attachment, const cad_attachment_request *request)
{
    cad_shared_shape *const shape = &attachment->object.shape;
    void *const address = request->address;

    shape->kind = request->kind;
    shape->size = (request->size <= CAD_SHARED_MAX_SIZE) ? request->size : 0U;
    if ((shape->kind == CAD_KIND_HEAP) && (shape->size != 0U)) {
        shape->book_size = cad_shared_heap_book_size(shape->size);
    }
    const cad_shared_status status = cad_shared_attach(&attachment->object, request->name, address);

    if (status != CAD_SHARED_OK) {
        return status;
    }
    if (!open_as(attachment, request->kind)) {
        cad_shared_detach(&attachment->object);
        return CAD_SHARED_REFUSED;
    }
    return CAD_SHARED_OK;
}

static cad_shared_status take_first(const cad_attachment_request *request, cad_attachment **taken)
{
    cad_attachment *const attachment =
        have_slots() ? cad_shared_get_private(sizeof(*attachment)) : NULL;

    if (attachment == NULL) {
        return CAD_SHARED_REFUSED;
    }
    if (!occupy_slot(attachment, request->name)) {
        discard(attachment);
        return CAD_SHARED_REFUSED;
    }
    const cad_shared_status status = attach(attachment, request);

    if (status != CAD_SHARED_OK) {
        cad_attachment_forget(attachment);
        return status;
    }
    attachment->count = 1U;
    attachment->placed = request->address != NULL;
    *taken = attachment;
    return CAD_SHARED_OK;
}

cad_attachment *cad_attachment_find(uintptr_t name)
{
    for (uint32_t index = 0U; index < slots_used; index++) {
        cad_attachment *const attachment = slots[index].attachment;
        const uintptr_t found = slots[index].name;

        if ((attachment != NULL) && (found == name)) {
            return attachment;
        }
    }
    return NULL;
}

cad_shared_status cad_attachment_acquire(const cad_attachment_request *request,
                                         cad_attachment **taken)
{
    cad_attachment *const attachment = cad_attachment_find(request->name);

    if (attachment == NULL) {
        return take_first(request, taken);
    }
    if ((attachment->object.shape.kind != request->kind) || attachment->placed ||
        (request->address != NULL)) {
        return CAD_SHARED_REFUSED;
    }
    attachment->count++;
    *taken = attachment;
    return CAD_SHARED_OK;
}

void cad_attachment_release(cad_attachment *attachment)
{
    attachment->count--;
    if ((attachment->count == 0U) && !attachment->resident) {
        cad_shared_heap_disown(&attachment->heap);
        cad_shared_detach(&attachment->object);
        cad_attachment_forget(attachment);
    }
}

cad_attachment *cad_attachment_next(uint32_t *slot)
{
    cad_attachment *attachment = NULL;

    while ((attachment == NULL) && (*slot < slots_used)) {
        attachment = slots[*slot].attachment;
        (*slot)++;
    }
    return attachment;
}

void cad_attachment_forget(cad_attachment *attachment)
{
    slots[attachment->slot].attachment = NULL;
    discard(attachment);
}
