#include "kernel/workspace.h"

#include <cadastre/heap.h>
#include <stddef.h>

#include "heap/last_fit.h"
#include "heap/release.h"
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
    return cad_heap_get_last(&workspace, size);
}

void cad_workspace_return(void *memory)
{
    (void)cad_heap_release(&workspace, memory);
}
