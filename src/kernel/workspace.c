#include "kernel/workspace.h"

#include <cadastre/heap.h>
#include <stddef.h>

#include "kernel/port.h"

static cadastre_heap workspace;

void cad_workspace_start(uintptr_t limit)
{
    uintptr_t size = 0U;
    void *const start = cad_port_workspace(&size);

    if ((limit != 0U) && (limit < size)) {
        size = limit;
    }
    if (cadastre_heap_init(&workspace, start, size, CAD_WORKSPACE_PAGE) != CADASTRE_HEAP_OK) {
        cad_fatal("the workspace is too small", CAD_CALLER_ADDRESS());
    }
}

void *cad_workspace_get(uintptr_t size)
{
    return cadastre_heap_get(&workspace, size);
}

void *cad_workspace_get_stack(uintptr_t size)
{
    const uintptr_t largest = cadastre_heap_largest_free(&workspace);

    if (size > largest) {
        return NULL;
    }
    /* First fit takes the front of a block, so a filler holds the front for a moment. */
    const uintptr_t spare = largest - size;
    void *const filler = cad_workspace_get(spare - (spare % CAD_WORKSPACE_PAGE));
    void *const stack = cad_workspace_get(size);

    cad_workspace_return(filler);
    return stack;
}

void cad_workspace_return(void *memory)
{
    (void)cadastre_heap_return(&workspace, memory);
}
