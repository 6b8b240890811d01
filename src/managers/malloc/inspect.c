/* Looking into the workspace while it is in use. */
#include <stddef.h>

#include "heap/check.h"
#include "heap/next_block.h"
#include "managers/malloc/malloc.h"

#define STEPS_A_SLICE 32U

static cad_heap_pass workspace_pass;
static uint32_t sound_passes;
static uintptr_t known_free_size;

void cad_malloc_note_resize(const void *block, uintptr_t before, uintptr_t after)
{
    known_free_size = cad_workspace.stats.free_size;
    if (workspace_pass.area != NULL) {
        /* cppcheck-suppress misra-c2012-11.6 */
        cad_heap_pass_note(&cad_workspace, &workspace_pass, (uintptr_t)block, before, after);
    }
}

static void note_block(const void *block)
{
    const uintptr_t free_size = cad_workspace.stats.free_size;

    if (free_size > known_free_size) {
        cad_malloc_note_resize(block, free_size - known_free_size, 0U);
    } else {
        cad_malloc_note_resize(block, 0U, known_free_size - free_size);
    }
}

cad_status cad_malloc_information(cadastre_heap_information *information)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cadastre_heap_get_free_information(&cad_workspace, information);
    cad_unlock();
    return CAD_OK;
}

cad_status cad_malloc_next_block(uintptr_t after, cadastre_block *block)
{
    uintptr_t position = after;
    cad_search search = CAD_SEARCH_GOES_ON;

    while (search == CAD_SEARCH_GOES_ON) {
        if (!cad_try_lock()) {
            return CAD_IN_HANDLER;
        }
        search = cad_heap_next_block(&cad_workspace, &position, block);
        cad_unlock();
    }
    return (search == CAD_SEARCH_FOUND) ? CAD_OK : CAD_UNSATISFIED;
}

cad_status cad_malloc_check_slice(bool *complete, cadastre_fault *fault)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_pass_state state = CAD_PASS_GOES_ON;
    uint32_t step = 0U;

    do {
        state = ((step == 0U) || (workspace_pass.area == NULL))
                    ? cad_heap_pass_resume(&cad_workspace, &workspace_pass, fault)
                    : cad_heap_pass_step(&cad_workspace, &workspace_pass, fault);
        known_free_size = cad_workspace.stats.free_size;
        cad_workspace_observer = (state == CAD_PASS_GOES_ON) ? &note_block : NULL;
        sound_passes += (state == CAD_PASS_COMPLETE) ? 1U : 0U;
        step++;
        cad_preemption_point();
    } while ((step <= STEPS_A_SLICE) && (state == CAD_PASS_GOES_ON));
    cad_unlock();
    *complete = state == CAD_PASS_COMPLETE;
    return (state == CAD_PASS_FAULT) ? CAD_CORRUPT : CAD_OK;
}

cad_status cad_malloc_check(cadastre_fault *fault)
{
    const uint32_t busy = cad_lock_nested();
    const uint32_t first = sound_passes;
    /* A pass that is under way may have gone by the damage. */
    const uint32_t needed = (workspace_pass.area == NULL) ? (uint32_t)1U : (uint32_t)2U;
    cad_status status = CAD_OK;
    bool complete = false;

    cad_unlock_nested(busy);
    do {
        status = cad_malloc_check_slice(&complete, fault);
    } while ((status == CAD_OK) && ((sound_passes - first) < needed));
    return status;
}
