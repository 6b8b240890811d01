/*
 * The shared objects of this process, with reference counts. Each call needs cad_shared_enter()
 * with the name, and may be preempted by calls for other names.
 */
#ifndef CAD_SHARED_MEMORY_ATTACHMENT_H
#define CAD_SHARED_MEMORY_ATTACHMENT_H

#include <stdbool.h>
#include <stdint.h>

#include "managers/shared_memory/port.h"
#include "managers/shared_memory/shared_heap.h"

#define CAD_KIND_BLOCK 1U
#define CAD_KIND_HEAP 2U
#define CAD_KIND_RING 3U

typedef struct {
    uintptr_t name;
    uint32_t kind;
    uint32_t size; /* 0 creates nothing */
    void *address; /* where the caller wants it, or NULL */
} cad_attachment_request;

typedef struct {
    uint32_t slot;
    uint64_t count;
    uint32_t serial; /* never 0; tells this attachment from earlier ones of its name */
    bool placed;     /* at an address that the caller chose */
    bool resident;   /* stays when the count is 0 */
    cad_shared_object object;
    cad_shared_heap heap;
} cad_attachment;

/* NULL if there is none. Linear in the attachments. */
cad_attachment *cad_attachment_find(uintptr_t name);

/* Counts one more use of the name, and stores its attachment. */
cad_shared_status cad_attachment_acquire(const cad_attachment_request *request,
                                         cad_attachment **taken);

/* Counts one less. The count must not be 0. */
void cad_attachment_release(cad_attachment *attachment);

/* For a port with processes: each in turn from slot 0, and removal whatever the count. */
cad_attachment *cad_attachment_next(uint32_t *slot);
void cad_attachment_forget(cad_attachment *attachment);

#endif
