#include "managers/shared_memory/shared_heap.h"

#include <cadastre/rtai.h>
#include <stddef.h>
#include <string.h>

#define GRAIN 16U

/* Owners in the robust heap. The process in slot n marks its anonymous chunks FIRST_SLOT + n. */
#define NAMED 1U
#define NOBODY 2U
#define FIRST_SLOT 3U

/* The first entries are the process slots, and each of the rest stands for a named chunk. */
#define FIRST_NAME CAD_SHARED_PROCESS_SLOTS

_Static_assert((FIRST_SLOT + CAD_SHARED_PROCESS_SLOTS) <= (CAD_ROBUST_MAX_OWNER + 1U),
               "too many slots");

static uint32_t entry_count(void)
{
    return FIRST_NAME + (uint32_t)cadastre_rtai_limits.names;
}

static uint32_t pages_of(uint32_t size)
{
    return (size + (GRAIN - 1U)) / GRAIN;
}

/* The bookkeeping is the word `sound` in its own grain, the pin table and the robust heap. */
static uint32_t robust_offset(void)
{
    return GRAIN + (pages_of(entry_count() * (uint32_t)sizeof(cad_pin_entry)) * GRAIN);
}

static void *address_of(const cad_shared_heap *heap, uint32_t page)
{
    uint8_t *const data = heap->object->data;

    return (page == CAD_ROBUST_NO_PAGE) ? NULL : &data[page * GRAIN];
}

static uint32_t page_of(const cad_shared_heap *heap, const void *chunk)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const uintptr_t offset = (uintptr_t)chunk - (uintptr_t)heap->object->data;
    const bool is_page = ((offset % GRAIN) == 0U) && (offset < (uintptr_t)CAD_SHARED_MAX_SIZE);

    return is_page ? (uint32_t)(offset / GRAIN) : CAD_ROBUST_NO_PAGE;
}

static bool has_its_chunk(const cad_shared_heap *heap, uint32_t index)
{
    return cad_robust_heap_owner(&heap->pages, heap->pins.entries[index].page) == NAMED;
}

/*
 * A named chunk's entry is opened before the chunk is committed, and closed after it is released.
 * So the robust heap decides everything, and a repair that is itself killed can simply be run
 * again.
 */
static void repair(cad_shared_heap *heap)
{
    cad_robust_heap_rebuild(&heap->pages);
    for (uint32_t index = FIRST_NAME; index < entry_count(); index++) {
        if (!has_its_chunk(heap, index)) {
            cad_pin_table_close(&heap->pins, index);
        }
    }
}

static void begin(cad_shared_heap *heap)
{
    cad_shared_lock(heap->object);
    if (cad_shared_load(heap->sound) == 0U) {
        repair(heap);
    }
    cad_shared_store(heap->sound, 0U);
}

static void end(cad_shared_heap *heap)
{
    cad_shared_store(heap->sound, 1U);
    cad_shared_unlock(heap->object);
}

/* Frees the chunks that an entry stands for, if nobody pins it. */
static bool free_if_abandoned(cad_shared_heap *heap, uint32_t index)
{
    if (!cad_pin_table_is_abandoned(&heap->pins, index)) {
        return false;
    }
    if (index < FIRST_NAME) {
        cad_robust_heap_release_all(&heap->pages, (uint8_t)(FIRST_SLOT + index));
    } else {
        cad_robust_heap_release(&heap->pages, heap->pins.entries[index].page);
    }
    cad_pin_table_close(&heap->pins, index);
    return true;
}

static void reclaim(cad_shared_heap *heap)
{
    for (uint32_t index = 0U; index < entry_count(); index++) {
        (void)free_if_abandoned(heap, index);
    }
}

static uint32_t find_vacant_entry(cad_shared_heap *heap, uint32_t from, uint32_t to)
{
    if (cad_pin_table_find_vacant(&heap->pins, from, to) == CAD_NO_ENTRY) {
        reclaim(heap);
    }
    return cad_pin_table_find_vacant(&heap->pins, from, to);
}

static uint32_t reserve(cad_shared_heap *heap, uint32_t pages)
{
    uint32_t page = cad_robust_heap_reserve(&heap->pages, pages);

    if (page == CAD_ROBUST_NO_PAGE) {
        reclaim(heap);
        page = cad_robust_heap_reserve(&heap->pages, pages);
    }
    return page;
}

/* A process that finds no slot still allocates, but its death frees nothing. */
static uint8_t take_slot(cad_shared_heap *heap)
{
    const uint32_t slot = find_vacant_entry(heap, 0U, FIRST_NAME);

    if (slot == CAD_NO_ENTRY) {
        return NOBODY;
    }
    cad_pin_table_open(&heap->pins, slot, 0U, 0U);
    return cad_pin_table_pin(&heap->pins, slot) ? (uint8_t)(FIRST_SLOT + slot) : (uint8_t)NOBODY;
}

static uint32_t create_named(cad_shared_heap *heap, uintptr_t name, uint32_t pages)
{
    const uint32_t index = find_vacant_entry(heap, FIRST_NAME, entry_count());

    if (index == CAD_NO_ENTRY) {
        return CAD_NO_ENTRY;
    }
    const uint32_t page = reserve(heap, pages);

    if (page == CAD_ROBUST_NO_PAGE) {
        return CAD_NO_ENTRY;
    }
    (void)memset(address_of(heap, page), 0, (size_t)pages * GRAIN);
    cad_pin_table_open(&heap->pins, index, name, page);
    cad_robust_heap_commit(&heap->pages, page, pages, NAMED);
    return index;
}

static uint32_t find_named(cad_shared_heap *heap, uintptr_t name)
{
    const uint32_t index = cad_pin_table_find_name(&heap->pins, FIRST_NAME, name);

    if (index == CAD_NO_ENTRY) {
        return CAD_NO_ENTRY;
    }
    return free_if_abandoned(heap, index) ? CAD_NO_ENTRY : index;
}

/* Each named chunk has one live entry, and no other entry on a name is live. */
static bool entries_match_chunks(const cad_shared_heap *heap)
{
    uint32_t unmatched = 0U;

    for (uint32_t page = 0U; page < heap->pages.book.pages; page++) {
        const uint32_t owner = cad_robust_heap_owner(&heap->pages, page);

        if (owner == NAMED) {
            if (cad_pin_table_find_page(&heap->pins, FIRST_NAME, page) == CAD_NO_ENTRY) {
                return false;
            }
            unmatched--;
        }
    }
    for (uint32_t index = FIRST_NAME; index < entry_count(); index++) {
        if (heap->pins.entries[index].live != 0U) {
            unmatched++;
        }
    }
    return unmatched == 0U;
}

uint32_t cad_shared_heap_book_size(uint32_t size)
{
    return robust_offset() + cad_robust_heap_size(pages_of(cad_shared_rounded(size)));
}

bool cad_shared_heap_open(cad_shared_heap *heap, cad_shared_object *object)
{
    uint8_t *const book = object->book;

    if (object->shape.book_size != cad_shared_heap_book_size(object->shape.size)) {
        return false;
    }
    object->pins = cad_shared_get_private(entry_count() * sizeof(cad_shared_pin));
    if (object->pins == NULL) {
        return false;
    }
    object->pin_count = entry_count();
    heap->object = object;
    heap->sound = object->book;
    heap->pins.object = object;
    heap->pins.entries = (void *)&book[GRAIN];
    heap->pages = cad_robust_heap_at(&book[robust_offset()],
                                     pages_of(cad_shared_rounded(object->shape.size)));
    /* The first repair writes a new heap's book. Do it now, so that no allocation pays for it. */
    begin(heap);
    end(heap);
    return true;
}

void cad_shared_heap_disown(cad_shared_heap *heap)
{
    if (heap->owner >= FIRST_SLOT) {
        begin(heap);
        cad_robust_heap_transfer(&heap->pages, heap->owner, NOBODY);
        cad_pin_table_close(&heap->pins, (uint32_t)heap->owner - FIRST_SLOT);
        end(heap);
    }
}

void cad_shared_heap_forked(cad_shared_heap *heap)
{
    heap->owner = CAD_ROBUST_NO_OWNER;
}

void *cad_shared_heap_get(cad_shared_heap *heap, uint32_t size)
{
    if (size == 0U) {
        return NULL;
    }
    begin(heap);
    if (heap->owner == CAD_ROBUST_NO_OWNER) {
        heap->owner = take_slot(heap);
    }
    const uint32_t page = reserve(heap, pages_of(size));

    if (page != CAD_ROBUST_NO_PAGE) {
        cad_robust_heap_commit(&heap->pages, page, pages_of(size), heap->owner);
    }
    end(heap);
    return address_of(heap, page);
}

void *cad_shared_heap_get_named(cad_shared_heap *heap, uintptr_t name, uint32_t size)
{
    uint32_t page = CAD_ROBUST_NO_PAGE;

    begin(heap);
    uint32_t index = find_named(heap, name);

    if ((index == CAD_NO_ENTRY) && (size != 0U)) {
        index = create_named(heap, name, pages_of(size));
    }
    if (index != CAD_NO_ENTRY) {
        if (cad_pin_table_pin(&heap->pins, index)) {
            page = heap->pins.entries[index].page;
        }
    }
    end(heap);
    return address_of(heap, page);
}

void cad_shared_heap_return(cad_shared_heap *heap, const void *chunk)
{
    const uint32_t page = page_of(heap, chunk);

    begin(heap);
    const bool named = cad_robust_heap_owner(&heap->pages, page) == NAMED;
    const uint32_t index =
        named ? cad_pin_table_find_page(&heap->pins, FIRST_NAME, page) : CAD_NO_ENTRY;

    cad_robust_heap_release(&heap->pages, page);
    if (index != CAD_NO_ENTRY) {
        cad_pin_table_close(&heap->pins, index);
    }
    end(heap);
}

void cad_shared_heap_return_named(cad_shared_heap *heap, const void *chunk)
{
    begin(heap);
    const uint32_t index = cad_pin_table_find_page(&heap->pins, FIRST_NAME, page_of(heap, chunk));

    if (index != CAD_NO_ENTRY) {
        cad_pin_table_unpin(&heap->pins, index);
        (void)free_if_abandoned(heap, index);
    }
    end(heap);
}

bool cad_shared_heap_check(cad_shared_heap *heap)
{
    begin(heap);
    const bool pages_ok = cad_robust_heap_check(&heap->pages);
    const bool entries_ok = entries_match_chunks(heap);

    end(heap);
    return pages_ok && entries_ok;
}
