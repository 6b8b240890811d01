/* Tasks that wait for a segment. */
#include "managers/region/region.h"

void cad_region_serve(cad_region *region, cad_serving serving)
{
    const cad_link *link = region->queue.waiters.first;
    uintptr_t largest = cadastre_heap_largest_free(&region->heap);

    while (link != NULL) {
        cad_task *const task = link->task;

        link = link->next;
        if (task->wait.request <= largest) {
            cad_wait_wake(task, cadastre_heap_get(&region->heap, task->wait.request));
            largest = cadastre_heap_largest_free(&region->heap);
        } else if (serving == CAD_SERVE_IN_ORDER) {
            break;
        } else {
            /* Passed over. */
        }
    }
}

static void reconsider(uint32_t id, void *grant, cad_serving serving)
{
    /* The region is gone if another task found the grant in a walk, and returned it. */
    cad_region *const region = cad_table_find(&cad_regions, id);

    if (region != NULL) {
        (void)cadastre_heap_return(&region->heap, grant);
        cad_region_serve(region, serving);
    }
}

static void reconsider_in_order(uint32_t id, void *grant)
{
    reconsider(id, grant, CAD_SERVE_IN_ORDER);
}

static void reconsider_all(uint32_t id, void *grant)
{
    reconsider(id, grant, CAD_SERVE_ALL_THAT_FIT);
}

cad_status cad_region_refuse(const cad_region *region, uintptr_t size)
{
    return (size > cadastre_heap_capacity(&region->heap)) ? CAD_TOO_BIG : CAD_UNSATISFIED;
}

cad_status cad_region_wait(cad_region *region, uintptr_t size, uint32_t timeout,
                           cad_serving serving, void **segment)
{
    const cad_wait_order order = {
        .queue = &region->queue,
        .observer = (serving == CAD_SERVE_IN_ORDER) ? &reconsider_in_order : &reconsider_all,
        .object_id = region->object.id,
        .request = size,
        .timeout = timeout,
    };

    if (cad_region_refuse(region, size) == CAD_TOO_BIG) {
        return CAD_TOO_BIG;
    }
    return cad_wait_in_queue(&order, segment);
}
