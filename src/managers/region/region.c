#include "managers/region/region.h"

cad_table cad_regions;

cad_status cad_region_status(cadastre_heap_status status)
{
    static const cad_status statuses[(uint32_t)CADASTRE_HEAP_ALREADY_FREE + 1U] = {
        [CADASTRE_HEAP_OK] = CAD_OK,
        [CADASTRE_HEAP_BAD_PAGE_SIZE] = CAD_BAD_UNIT,
        [CADASTRE_HEAP_BAD_AREA] = CAD_BAD_LENGTH,
        [CADASTRE_HEAP_NO_ROOM] = CAD_UNSATISFIED,
        [CADASTRE_HEAP_OUTSIDE] = CAD_OUTSIDE,
        [CADASTRE_HEAP_NOT_A_START] = CAD_NOT_A_START,
        [CADASTRE_HEAP_ALREADY_FREE] = CAD_ALREADY_FREE,
    };

    return statuses[status];
}

/* The lock is held afterwards if, and only if, the result is CAD_OK. */
static cad_status lock_region(uint32_t id, cad_region **region)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    *region = cad_table_find(&cad_regions, id);
    if (*region == NULL) {
        cad_unlock();
        return CAD_UNKNOWN_ID;
    }
    return CAD_OK;
}

cad_status cad_region_create(const cad_region_settings *settings, uint32_t *id, uintptr_t *usable)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_region *const region = cad_table_next(&cad_regions);
    cad_status status = CAD_TOO_MANY;

    if (region != NULL) {
        /* cppcheck-suppress misra-c2012-11.8 */
        status = cad_region_status(cadastre_heap_init(&region->heap, settings->start,
                                                      settings->length, settings->page_size));
        if (status == CAD_OK) {
            region->queue.by_priority = settings->by_priority;
            *usable = cadastre_heap_capacity(&region->heap);
            *id = cad_table_open(&cad_regions, settings->name);
        }
    }
    cad_unlock();
    return status;
}

cad_status cad_region_delete(uint32_t id)
{
    cad_region *region = NULL;
    cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        cadastre_heap_information information;

        /* No task waits in a region without segments: the first would have been served. */
        cadastre_heap_get_free_information(&region->heap, &information);
        if (information.Stats.used_blocks != 0U) {
            status = CAD_IN_USE;
        } else {
            cad_table_close(&cad_regions, &region->object);
        }
        cad_unlock();
    }
    return status;
}

cad_status cad_region_extend(uint32_t id, void *start, uintptr_t length)
{
    cad_region *region = NULL;
    cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        if (cadastre_heap_extend(&region->heap, start, length) == CADASTRE_HEAP_OK) {
            cad_region_serve(region, CAD_SERVE_IN_ORDER);
        } else {
            status = CAD_BAD_START;
        }
        cad_unlock();
    }
    return status;
}

cad_status cad_region_resize(uint32_t id, void *segment, uintptr_t size, uintptr_t *old_size)
{
    cad_region *region = NULL;
    cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        status = cad_region_status(cadastre_heap_resize(&region->heap, segment, size, old_size));
        if ((status == CAD_OK) && (region->queue.waiters.first != NULL)) {
            cad_region_serve(region, CAD_SERVE_IN_ORDER);
        }
        cad_unlock();
    }
    return status;
}

cad_status cad_region_segment_size(uint32_t id, const void *segment, uintptr_t *size)
{
    cad_region *region = NULL;
    cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        status = cad_region_status(cadastre_heap_segment_size(&region->heap, segment, size));
        cad_unlock();
    }
    return status;
}

cad_status cad_region_information(uint32_t id, bool with_used,
                                  cadastre_heap_information *information)
{
    cad_region *region = NULL;
    const cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        if (with_used) {
            cadastre_heap_get_information(&region->heap, information);
        } else {
            cadastre_heap_get_free_information(&region->heap, information);
        }
        cad_unlock();
    }
    return status;
}

cad_status cad_region_walk(uint32_t id, cadastre_block_visitor visitor, void *argument)
{
    cad_region *region = NULL;
    const cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        cadastre_heap_walk(&region->heap, visitor, argument);
        cad_unlock();
    }
    return status;
}

cad_status cad_region_check(uint32_t id, cadastre_fault *fault)
{
    cad_region *region = NULL;
    cad_status status = lock_region(id, &region);

    if (status == CAD_OK) {
        status = cadastre_heap_check(&region->heap, fault) ? CAD_OK : CAD_CORRUPT;
        cad_unlock();
    }
    return status;
}
