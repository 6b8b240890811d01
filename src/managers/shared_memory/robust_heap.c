#include "managers/shared_memory/robust_heap.h"

#include "heap/book_check.h"
#include "heap/pages.h"

#define LAST_PAGE 0x80U

static bool is_last_page(const cad_robust_heap *heap, uint32_t page)
{
    return (heap->marks[page] & LAST_PAGE) != 0U;
}

static void set_owner(const cad_robust_heap *heap, uint32_t page, uint8_t owner)
{
    heap->marks[page] = (uint8_t)((heap->marks[page] & LAST_PAGE) | owner);
}

/* While all that is free lies above `from`, first fit takes exactly these pages. */
static void take_span(const cad_robust_heap *heap, uint32_t from, uint32_t to)
{
    if (to != from) {
        (void)cad_robust_heap_reserve(heap, to - from);
    }
}

/* Makes every chunk a used block, and every gap between them too. */
static void take_chunks_and_gaps(const cad_robust_heap *heap)
{
    uint32_t from = 0U;
    bool in_chunk = false;

    for (uint32_t page = 0U; page < heap->book.pages; page++) {
        if (cad_robust_heap_owner(heap, page) != CAD_ROBUST_NO_OWNER) {
            take_span(heap, from, page);
            from = page;
            in_chunk = true;
        }
        if (!in_chunk) {
            heap->marks[page] = 0U; /* may be the last page of a chunk that is not there */
        }
        if (is_last_page(heap, page)) {
            take_span(heap, from, page + 1U);
            from = page + 1U;
            in_chunk = false;
        }
    }
    take_span(heap, from, heap->book.pages);
}

uint32_t cad_robust_heap_size(uint32_t pages)
{
    return cad_book_bytes(pages) + pages;
}

cad_robust_heap cad_robust_heap_at(uint8_t *memory, uint32_t pages)
{
    cad_robust_heap heap;

    heap.book = cad_book_at((uintptr_t)memory, pages);
    heap.marks = &memory[cad_book_bytes(pages)];
    return heap;
}

uint32_t cad_robust_heap_reserve(const cad_robust_heap *heap, uint32_t count)
{
    if (count > heap->book.pages) {
        return CAD_ROBUST_NO_PAGE;
    }
    const cad_grant grant = cad_pages_get(heap->book, count);

    return (grant.first == heap->book.pages) ? CAD_ROBUST_NO_PAGE : grant.first;
}

void cad_robust_heap_commit(const cad_robust_heap *heap, uint32_t page, uint32_t count,
                            uint8_t owner)
{
    heap->marks[(page + count) - 1U] = LAST_PAGE;
    set_owner(heap, page, owner);
}

uint8_t cad_robust_heap_owner(const cad_robust_heap *heap, uint32_t page)
{
    if (page >= heap->book.pages) {
        return CAD_ROBUST_NO_OWNER;
    }
    return (uint8_t)(heap->marks[page] & CAD_ROBUST_MAX_OWNER);
}

void cad_robust_heap_release(const cad_robust_heap *heap, uint32_t page)
{
    if (cad_robust_heap_owner(heap, page) != CAD_ROBUST_NO_OWNER) {
        set_owner(heap, page, CAD_ROBUST_NO_OWNER);
        const cad_release release = cad_pages_return(heap->book, page);

        heap->marks[(page + release.pages) - 1U] = 0U;
    }
}

void cad_robust_heap_release_all(const cad_robust_heap *heap, uint8_t owner)
{
    for (uint32_t page = 0U; page < heap->book.pages; page++) {
        if (cad_robust_heap_owner(heap, page) == owner) {
            cad_robust_heap_release(heap, page);
        }
    }
}

void cad_robust_heap_transfer(const cad_robust_heap *heap, uint8_t from, uint8_t to)
{
    for (uint32_t page = 0U; page < heap->book.pages; page++) {
        if (cad_robust_heap_owner(heap, page) == from) {
            set_owner(heap, page, to);
        }
    }
}

void cad_robust_heap_rebuild(const cad_robust_heap *heap)
{
    uint32_t page = 0U;

    cad_pages_init(heap->book);
    take_chunks_and_gaps(heap);
    while (page < heap->book.pages) {
        const uint32_t size = cad_pages_used_size(heap->book, page);

        if (cad_robust_heap_owner(heap, page) == CAD_ROBUST_NO_OWNER) {
            (void)cad_pages_return(heap->book, page);
        }
        page += size;
    }
}

bool cad_robust_heap_check(const cad_robust_heap *heap)
{
    cadastre_fault fault;
    uint32_t end = 0U;

    if (!cad_book_check(heap->book, &fault)) {
        return false;
    }
    for (uint32_t page = 0U; page < heap->book.pages; page++) {
        const uint32_t size = cad_pages_used_size(heap->book, page);
        const bool owned = cad_robust_heap_owner(heap, page) != CAD_ROBUST_NO_OWNER;
        const bool last = is_last_page(heap, page);
        const bool block_starts = size != 0U;

        if (block_starts) {
            end = page + size;
        }
        const bool block_ends = end == (page + 1U);

        if ((owned != block_starts) || (last != block_ends)) {
            return false;
        }
    }
    return true;
}
