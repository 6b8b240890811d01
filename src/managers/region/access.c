#include "managers/region/access.h"

#include "kernel/protection.h"

void (*cad_region_note_change)(const cadastre_heap *heap, cad_heap_pass *pass, uintptr_t segment,
                               uintptr_t before, uintptr_t after);

const cad_ownership_calls *cad_region_ownership;

cad_region *cad_region_find(uint32_t id)
{
    for (;;) {
        cad_region *const region = cad_table_find_open(&cad_regions, id);

        if (region == NULL) {
            return NULL;
        }
        if (region->owner != NULL) {
            cad_region_ownership->wait_for(region->owner);
        } else if (region->queue.job.step != NULL) {
            cad_job_finish(&region->queue.job);
        } else {
            return region;
        }
    }
}

cad_status cad_region_lock(uint32_t id, cad_region **region)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    *region = cad_region_find(id);
    if (*region == NULL) {
        cad_unlock();
        return CAD_UNKNOWN_ID;
    }
    return CAD_OK;
}

void cad_region_update_key(cad_region *region)
{
    const bool is_plain = (region->owner == NULL) && (region->queue.job.step == NULL) &&
                          (region->pass.area == NULL) && !region->has_many_areas;

    region->object.key = is_plain ? region->object.id : 0U;
}

static void give_up(cad_region *region)
{
    cad_relock();
    const cad_irq_level level = cad_irq_disable();

    /* A waiter may have left meanwhile, and memory may have come. */
    region->owner = NULL;
    cad_region_post_serving(&region->queue);
    cad_irq_restore(level);
    cad_unprotect();
}

void cad_region_own(cad_region *region)
{
    static const cad_ownership_calls calls = {&cad_region_own, &give_up, &cad_wait_for};

    cad_region_ownership = &calls;
    cad_protect();
    region->owner = cad_executing();
    region->object.key = 0U;
    cad_unlock();
}

void *cad_region_take(cad_region *region, uintptr_t size)
{
    const uintptr_t free_size = region->heap.stats.free_size;
    void *const segment = cadastre_heap_get(&region->heap, size);

    cad_region_note(region, segment, 0U, free_size - region->heap.stats.free_size);
    return segment;
}
