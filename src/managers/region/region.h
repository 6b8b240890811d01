/* Regions: a heap with a name and a wait queue. No call but ident works in a handler. */
#ifndef CAD_REGION_H
#define CAD_REGION_H

#include <cadastre/heap.h>

#include "kernel/lock.h"
#include "kernel/wait.h"

typedef struct {
    cad_object object;
    cad_wait_queue queue;
    cadastre_heap heap;
} cad_region;

/* Whom freed memory may serve. Each call follows the rule of its own API. */
typedef enum {
    CAD_SERVE_IN_ORDER, /* stops at the first waiter whose request does not fit */
    CAD_SERVE_ALL_THAT_FIT
} cad_serving;

typedef struct {
    uint32_t name;
    void *start;
    uintptr_t length;
    uintptr_t page_size;
    bool by_priority;
} cad_region_settings;

extern cad_table cad_regions;

/* Stores the id and the bytes that segments can have. Linear in the area. */
cad_status cad_region_create(const cad_region_settings *settings, uint32_t *id, uintptr_t *usable);

cad_status cad_region_delete(uint32_t id);

cad_status cad_region_extend(uint32_t id, void *start, uintptr_t length);

cad_status cad_region_resize(uint32_t id, void *segment, uintptr_t size, uintptr_t *old_size);

cad_status cad_region_segment_size(uint32_t id, const void *segment, uintptr_t *size);

cad_status cad_region_information(uint32_t id, bool with_used,
                                  cadastre_heap_information *information);

/* The visitor runs under the lock, and so under the rules of a handler. */
cad_status cad_region_walk(uint32_t id, cadastre_block_visitor visitor, void *argument);

cad_status cad_region_check(uint32_t id, cadastre_fault *fault);

/* The rare halves of get and return. The lock is held. */
cad_status cad_region_refuse(const cad_region *region, uintptr_t size);
cad_status cad_region_wait(cad_region *region, uintptr_t size, uint32_t timeout,
                           cad_serving serving, void **segment);
void cad_region_serve(cad_region *region, cad_serving serving);
cad_status cad_region_status(cadastre_heap_status status);

/* Get and return are inline so that a directive is one frame above the heap. */

/* Size is not 0. Stores the segment, or NULL, before the caller can be preempted and deleted. */
static inline cad_status cad_region_get(uint32_t id, uintptr_t size, bool wait, uint32_t timeout,
                                        cad_serving serving, void **segment)
{
    if (!cad_try_lock()) {
        *segment = NULL;
        return CAD_IN_HANDLER;
    }
    cad_region *const region = cad_table_find(&cad_regions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (region == NULL) {
        *segment = NULL;
    } else {
        *segment = cadastre_heap_get(&region->heap, size);
        if (*segment != NULL) {
            status = CAD_OK;
        } else if (wait) {
            status = cad_region_wait(region, size, timeout, serving, segment);
        } else {
            status = cad_region_refuse(region, size);
        }
    }
    cad_unlock();
    return status;
}

/* One heap return, then one heap get for each waiter served. */
static inline cad_status cad_region_return(uint32_t id, void *segment, cad_serving serving)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_region *const region = cad_table_find(&cad_regions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (region != NULL) {
        const cadastre_heap_status returned = cadastre_heap_return(&region->heap, segment);

        status = (returned == CADASTRE_HEAP_OK) ? CAD_OK : cad_region_status(returned);
        if ((returned == CADASTRE_HEAP_OK) && (region->queue.waiters.first != NULL)) {
            cad_region_serve(region, serving);
        }
    }
    cad_unlock();
    return status;
}

#endif
