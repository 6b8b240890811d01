/* The heap's calls: pick the area, turn bytes into pages, and keep the tally. */
#include <cadastre/heap.h>

#include <stddef.h>

#include "heap/area.h"
#include "heap/seal.h"
#include "heap/tally.h"

/* The area with a page that holds the address, or NULL. */
static inline const cad_area *area_at(const cadastre_heap *heap, uintptr_t address)
{
    const cad_area *area = heap->areas;

    while (address >= area->limit) {
        area = area->next;
        if (area == NULL) {
            return NULL;
        }
    }
    return (address >= area->base) ? area : NULL;
}

/* Why an address in this page is not a segment. */
static cadastre_heap_status refusal(const cad_area *area, uint32_t page)
{
    return cad_pages_is_free(area->book, page) ? CADASTRE_HEAP_ALREADY_FREE
                                               : CADASTRE_HEAP_NOT_A_START;
}

cadastre_heap_status cadastre_heap_init(cadastre_heap *heap, void *start, uintptr_t length,
                                        uintptr_t page_size)
{
    const uintptr_t address = (uintptr_t)start;

    if (page_size > (UINTPTR_MAX - (CAD_AREA_ALIGNMENT - 1U))) {
        return CADASTRE_HEAP_BAD_PAGE_SIZE;
    }
    if (length > (UINTPTR_MAX - address)) {
        return CADASTRE_HEAP_BAD_AREA;
    }
    const uintptr_t units = (page_size == 0U) ? 1U : (((page_size - 1U) / CAD_AREA_ALIGNMENT) + 1U);
    const uintptr_t rounded = units * CAD_AREA_ALIGNMENT;
    const cad_layout layout = cad_layout_plan(address, address + length, rounded, CAD_BOOK_AT_TOP);

    if (layout.pages == 0U) {
        return CADASTRE_HEAP_BAD_AREA;
    }
    cad_area *const area = cad_area_describe(layout, rounded);

    heap->areas = area;
    heap->page_size = rounded;
    heap->seal = cad_heap_seal(heap);
    cad_tally_init(&heap->tally, area->limit - area->base);
    cad_pages_init(area->book);
    return CADASTRE_HEAP_OK;
}

/* The first area that can serve a request, or the heap's first area if none can. */
static const cad_area *choose_area(cadastre_heap *heap, uintptr_t size)
{
    uint32_t passed = 0U;

    for (const cad_area *area = heap->areas; area != NULL; area = area->next) {
        const uint32_t count = cad_area_pages_for(area, heap->page_size, size);

        if ((count != 0U) && (count <= cad_pages_largest(area->book))) {
            cad_tally_search(&heap->tally, passed);
            return area;
        }
        passed++;
    }
    return heap->areas;
}

void *cadastre_heap_get(cadastre_heap *heap, uintptr_t size)
{
    const cad_area *const area =
        (heap->areas->next == NULL) ? heap->areas : choose_area(heap, size);
    const uintptr_t page_size = heap->page_size;
    const uint32_t count = cad_area_pages_for(area, page_size, size);

    if (count != 0U) {
        const cad_grant grant = cad_pages_get(area->book, count);

        if (grant.found) {
            cad_tally_take(&heap->tally, count * page_size, grant.whole);
            heap->tally.allocs++;
            return (void *)cad_area_address_of(area, page_size, grant.first);
        }
    }
    heap->tally.failed_allocs++;
    return NULL;
}

cadastre_heap_status cadastre_heap_return(cadastre_heap *heap, void *segment)
{
    const uintptr_t page_size = heap->page_size;
    const uintptr_t address = (uintptr_t)segment;
    const cad_area *const area = area_at(heap, address);

    if (area == NULL) {
        return CADASTRE_HEAP_OUTSIDE;
    }
    const uint32_t page = cad_area_page_at(area, page_size, address);

    if (cad_area_address_of(area, page_size, page) == address) {
        const cad_release release = cad_pages_return(area->book, page);

        if (release.accepted) {
            cad_tally_give(&heap->tally, release.pages * page_size, release.merged);
            heap->tally.frees++;
            return CADASTRE_HEAP_OK;
        }
    }
    return refusal(area, page);
}

cadastre_heap_status cadastre_heap_segment_size(const cadastre_heap *heap, const void *segment,
                                                uintptr_t *size)
{
    const uintptr_t address = (uintptr_t)segment;
    const cad_area *const area = area_at(heap, address);

    if (area == NULL) {
        return CADASTRE_HEAP_OUTSIDE;
    }
    const uint32_t page = cad_area_page_at(area, heap->page_size, address);
    const uint32_t pages = cad_pages_used_size(area->book, page);

    if ((pages == 0U) || (cad_area_address_of(area, heap->page_size, page) != address)) {
        return refusal(area, page);
    }
    *size = pages * heap->page_size;
    return CADASTRE_HEAP_OK;
}

cadastre_heap_status cadastre_heap_resize(cadastre_heap *heap, void *segment, uintptr_t size,
                                          uintptr_t *old_size)
{
    const uintptr_t page_size = heap->page_size;
    uintptr_t before = 0U;
    const cadastre_heap_status status = cadastre_heap_segment_size(heap, segment, &before);

    if (status != CADASTRE_HEAP_OK) {
        return status;
    }
    const cad_area *const area = area_at(heap, (uintptr_t)segment);
    const uint32_t page = cad_area_page_at(area, page_size, (uintptr_t)segment);
    const uint32_t count = cad_area_pages_for(area, page_size, (size == 0U) ? 1U : size);

    *old_size = before;
    if (count == 0U) {
        return CADASTRE_HEAP_NO_ROOM;
    }
    const cad_resizing resizing = cad_pages_resize(area->book, page, count);
    const uintptr_t after = count * page_size;

    if (!resizing.done) {
        return CADASTRE_HEAP_NO_ROOM;
    }
    if (after >= before) {
        cad_tally_take(&heap->tally, after - before, resizing.whole);
    } else {
        cad_tally_give(&heap->tally, before - after, resizing.merged);
    }
    heap->tally.resizes++;
    return CADASTRE_HEAP_OK;
}

uintptr_t cadastre_heap_capacity(const cadastre_heap *heap)
{
    uintptr_t capacity = 0U;

    for (const cad_area *area = heap->areas; area != NULL; area = area->next) {
        if ((area->limit - area->base) > capacity) {
            capacity = area->limit - area->base;
        }
    }
    return capacity;
}

uintptr_t cadastre_heap_largest_free(const cadastre_heap *heap)
{
    uintptr_t largest = 0U;

    for (const cad_area *area = heap->areas; area != NULL; area = area->next) {
        const uintptr_t size = cad_pages_largest(area->book) * heap->page_size;

        if (size > largest) {
            largest = size;
        }
    }
    return largest;
}
