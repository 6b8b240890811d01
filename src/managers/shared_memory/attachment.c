#include "managers/shared_memory/attachment.h"

#include <cadastre/rtai.h>
#include <stddef.h>

static cad_attachment *attachments;
static uint32_t attachment_count;

static void discard(cad_attachment *attachment)
{
    if (attachment->object.pins != NULL) {
        cad_shared_return_private(attachment->object.pins,
                                  attachment->object.pin_count * sizeof(cad_shared_pin));
    }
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
    static uint32_t serial = 1U;

    if (attachment_count >= cadastre_rtai_limits.names) {
        return CAD_SHARED_REFUSED;
    }
    cad_attachment *const attachment = cad_shared_get_private(sizeof(*attachment));

    if (attachment == NULL) {
        return CAD_SHARED_REFUSED;
    }
    const cad_shared_status status = attach(attachment, request);

    if (status != CAD_SHARED_OK) {
        discard(attachment);
        return status;
    }
    serial += 2U; /* stays odd when it wraps */
    attachment->serial = serial;
    attachment->name = request->name;
    attachment->count = 1U;
    attachment->placed = request->address != NULL;
    attachment->next = attachments;
    attachments = attachment;
    attachment_count++;
    *taken = attachment;
    return CAD_SHARED_OK;
}

cad_attachment *cad_attachment_find(uintptr_t name)
{
    cad_attachment *attachment = attachments;

    while ((attachment != NULL) && (attachment->name != name)) {
        attachment = attachment->next;
    }
    return attachment;
}

cad_attachment *cad_attachment_find_serial(uint32_t serial)
{
    cad_attachment *attachment = attachments;

    while ((attachment != NULL) && (attachment->serial != serial)) {
        attachment = attachment->next;
    }
    return attachment;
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

cad_attachment *cad_attachment_first(void)
{
    return attachments;
}

void cad_attachment_forget(cad_attachment *attachment)
{
    cad_attachment **link = &attachments;

    while (*link != attachment) {
        link = &(*link)->next;
    }
    *link = attachment->next;
    attachment_count--;
    discard(attachment);
}
