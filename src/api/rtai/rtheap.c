#include <rtai_malloc.h>
#include <stddef.h>

#include "managers/extent_heap/extent_heap.h"

#define MIN_PAGE_SIZE 8U
#define MAX_PAGE_SIZE 32768U
#define HEAP_SIZE_LIMIT 0x1000000U

/* The page size is only checked: blocks of every size are cut from grains of 16 bytes. */
static bool sizes_are_valid(u_long heapsize, u_long pagesize)
{
    return (pagesize >= MIN_PAGE_SIZE) && (pagesize <= MAX_PAGE_SIZE) &&
           ((pagesize & (pagesize - 1U)) == 0U) && (heapsize != 0U) &&
           (heapsize < HEAP_SIZE_LIMIT) && ((heapsize % pagesize) == 0U);
}

int rtheap_init(rtheap_t *heap, void *heapaddr, u_long heapsize, u_long pagesize, int suprt)
{
    (void)suprt;
    if ((heap == NULL) || !sizes_are_valid(heapsize, pagesize)) {
        return RTHEAP_PARAM;
    }
    const cad_extent_status status = cad_extent_heap_init(heap, heapaddr, heapsize);

    if (status == CAD_EXTENT_OK) {
        return 0;
    }
    return (status == CAD_EXTENT_NO_MEMORY) ? RTHEAP_NOMEM : RTHEAP_PARAM;
}

void rtheap_destroy(rtheap_t *heap, int suprt)
{
    (void)suprt;
    if (heap != NULL) {
        cad_extent_heap_destroy(heap);
    }
}

void *rtheap_alloc(rtheap_t *heap, u_long size, int mode)
{
    if (heap == NULL) {
        return NULL;
    }
    return cad_extent_heap_get(heap, size, ((uint32_t)mode & (uint32_t)RTHEAP_EXTEND) != 0U);
}

int rtheap_free(rtheap_t *heap, void *block)
{
    if (heap == NULL) {
        return RTHEAP_PARAM;
    }
    return cad_extent_heap_return(heap, block) ? 0 : RTHEAP_PARAM;
}
