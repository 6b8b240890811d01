/* How a call gets a region to itself. */
#ifndef CAD_REGION_ACCESS_H
#define CAD_REGION_ACCESS_H

#include "managers/region/region.h"

/* Set once a check has begun, so that an image without checks has none of this. */
extern void (*cad_region_note_change)(const cadastre_heap *heap, cad_heap_pass *pass,
                                      uintptr_t segment, uintptr_t before, uintptr_t after);

typedef struct {
    void (*take)(cad_region *region);
    void (*give_up)(cad_region *region);
    void (*wait_for)(cad_task *owner);
} cad_ownership_calls;

/* Likewise, once a region has had an owner. */
extern const cad_ownership_calls *cad_region_ownership;

/* The lock is held for these. */

/* Waits until the region has no owner and its waiters have been served. NULL if there is none. */
cad_region *cad_region_find(uint32_t id);

/* Makes the caller the owner, and drops the lock. */
void cad_region_own(cad_region *region);

/* The same, but only if many areas make even a get too long for the lock. */
static inline void cad_region_begin_work(cad_region *region)
{
    if (region->has_many_areas) {
        cad_region_ownership->take(region);
    }
}

/* Ends the ownership, if there is one, and takes the lock again. Any serving is left to a job. */
static inline void cad_region_end_work(cad_region *region)
{
    if (region->owner != NULL) {
        cad_region_ownership->give_up(region);
    }
}

/* Hides the region or shows it again, as its state says. Masked. */
void cad_region_update_key(cad_region *region);

/* Starts the job that serves the waiters. Masked. */
void cad_region_post_serving(cad_wait_queue *queue);

/* The heap's get, for a region whose check may be under way. */
void *cad_region_take(cad_region *region, uintptr_t size);

static inline void cad_region_note(cad_region *region, const void *segment, uintptr_t before,
                                   uintptr_t after)
{
    if (region->pass.area != NULL) {
        /* cppcheck-suppress misra-c2012-11.6 */
        cad_region_note_change(&region->heap, &region->pass, (uintptr_t)segment, before, after);
    }
}

/*
 * Locks, and finds the region. The lock is held afterwards if, and only if, the result is CAD_OK.
 */
cad_status cad_region_lock(uint32_t id, cad_region **region);

#endif
