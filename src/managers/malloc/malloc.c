#include "managers/malloc/malloc.h"

#include <string.h>

#include "heap/release.h"
#include "kernel/protection.h"

#define PAGE 16U
/* The most whose tree has six levels. Most programs' blocks fit there, where calls are quickest. */
#define FIRST_AREA (1536U * 1024U)

bool cad_malloc_format(void *start, uintptr_t size)
{
    uint8_t *const bytes = start;
    /* The two must not touch, or they would merge. */
    const uintptr_t second = FIRST_AREA + PAGE;

    if (size < (4U * FIRST_AREA)) {
        return cadastre_heap_init(&cad_workspace, start, size, PAGE) == CADASTRE_HEAP_OK;
    }
    (void)cadastre_heap_init(&cad_workspace, start, FIRST_AREA, PAGE);
    return cadastre_heap_extend(&cad_workspace, &bytes[second], size - second) == CADASTRE_HEAP_OK;
}

static inline void cad_malloc_note(const void *block)
{
    if (cad_workspace_observer != NULL) {
        cad_workspace_observer(block);
    }
}

void *cad_malloc_get(uintptr_t size)
{
    if (!cad_try_lock()) {
        return NULL;
    }
    void *const block = cadastre_heap_get(&cad_workspace, (size == 0U) ? 1U : size);

    cad_malloc_note(block);
    cad_unlock_inline();
    return block;
}

cad_status cad_malloc_return(const void *block)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const bool is_returned = cad_heap_release(&cad_workspace, block);

    cad_malloc_note(block);
    cad_unlock_inline();
    return is_returned ? CAD_OK : CAD_NOT_A_START;
}

void *cad_malloc_get_aligned(uintptr_t size, uintptr_t alignment)
{
    if (!cad_try_lock()) {
        return NULL;
    }
    void *const block =
        cadastre_heap_get_aligned(&cad_workspace, (size == 0U) ? 1U : size, alignment);

    cad_malloc_note(block);
    cad_unlock();
    return block;
}

/* The caller is protected, so that it never holds both blocks when it is deleted. */
static cad_status move_block(void **block, uintptr_t old_size, uintptr_t size)
{
    cad_protect();
    cad_unlock();
    void *const moved = cad_malloc_get(size);

    if (moved != NULL) {
        (void)memcpy(moved, *block, old_size);
        (void)cad_malloc_return(*block);
        *block = moved;
    }
    cad_relock();
    cad_unprotect();
    return (moved == NULL) ? CAD_UNSATISFIED : CAD_OK;
}

cad_status cad_malloc_resize(void **block, uintptr_t size)
{
    uintptr_t old_size = 0U;
    cad_status status = CAD_NOT_A_START;

    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const uintptr_t free_size = cad_workspace.stats.free_size;
    const cadastre_heap_status result =
        cadastre_heap_resize(&cad_workspace, *block, size, &old_size);

    if (result == CADASTRE_HEAP_OK) {
        cad_malloc_note_resize(*block, old_size,
                               (old_size + free_size) - cad_workspace.stats.free_size);
        status = CAD_OK;
    }
    if (result == CADASTRE_HEAP_NO_ROOM) {
        status = move_block(block, old_size, size);
    }
    cad_unlock();
    return status;
}

cad_status cad_malloc_size(const void *block, uintptr_t *size)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cadastre_heap_status result = cadastre_heap_segment_size(&cad_workspace, block, size);

    cad_unlock();
    return (result == CADASTRE_HEAP_OK) ? CAD_OK : CAD_NOT_A_START;
}
