#include "memory/shared_heap.h"

#include <cadastre/rtai.h>
#include <stddef.h>
#include <string.h>

#define GRAIN 16U

/* Owners in the ledger. The process in seat n marks its anonymous chunks FIRST_SEAT + n. */
#define NAMED 1U
#define NOBODY 2U
#define FIRST_SEAT 3U

/* The first claims are the seats, and each of the rest stands for a named chunk. */
#define FIRST_NAME CAD_SHARED_SEATS

_Static_assert((FIRST_SEAT + CAD_SHARED_SEATS) <= (CAD_LEDGER_MAX_OWNER + 1U), "too many seats");

static uint32_t claim_count(void)
{
    return FIRST_NAME + (uint32_t)cadastre_rtai_limits.names;
}

static uint32_t pages_of(uint32_t size)
{
    return (size + (GRAIN - 1U)) / GRAIN;
}

/* The bookkeeping is the word `sound` in a grain of its own, then the claims, then the ledger. */
static uint32_t ledger_offset(void)
{
    return GRAIN + (pages_of(claim_count() * (uint32_t)sizeof(cad_claim)) * GRAIN);
}

static void *address_of(const cad_shared_heap *heap, uint32_t page)
{
    uint8_t *const data = heap->object->data;

    return (page == CAD_LEDGER_NO_PAGE) ? NULL : &data[page * GRAIN];
}

static uint32_t page_of(const cad_shared_heap *heap, const void *chunk)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const uintptr_t offset = (uintptr_t)chunk - (uintptr_t)heap->object->data;
    const bool is_page = ((offset % GRAIN) == 0U) && (offset < (uintptr_t)CAD_SHARED_MAX_SIZE);

    return is_page ? (uint32_t)(offset / GRAIN) : CAD_LEDGER_NO_PAGE;
}

static bool has_its_chunk(const cad_shared_heap *heap, uint32_t index)
{
    return cad_ledger_owner(&heap->ledger, heap->claims.table[index].page) == NAMED;
}

/*
 * A named chunk's claim is opened before the chunk is committed, and closed after it is released.
 * So the ledger decides everything, and a repair that is itself killed can simply be run again.
 */
static void repair(cad_shared_heap *heap)
{
    cad_ledger_rebuild(&heap->ledger);
    for (uint32_t index = FIRST_NAME; index < claim_count(); index++) {
        if (!has_its_chunk(heap, index)) {
            cad_claim_close(&heap->claims, index);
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

/* Frees the chunks that a claim stands for, if nobody pins it. */
static bool free_if_abandoned(cad_shared_heap *heap, uint32_t index)
{
    if (!cad_claim_is_abandoned(&heap->claims, index)) {
        return false;
    }
    if (index < FIRST_NAME) {
        cad_ledger_release_all(&heap->ledger, (uint8_t)(FIRST_SEAT + index));
    } else {
        cad_ledger_release(&heap->ledger, heap->claims.table[index].page);
    }
    cad_claim_close(&heap->claims, index);
    return true;
}

static void reclaim(cad_shared_heap *heap)
{
    for (uint32_t index = 0U; index < claim_count(); index++) {
        (void)free_if_abandoned(heap, index);
    }
}

static uint32_t find_vacant_claim(cad_shared_heap *heap, uint32_t from, uint32_t to)
{
    if (cad_claim_find_vacant(&heap->claims, from, to) == CAD_NO_CLAIM) {
        reclaim(heap);
    }
    return cad_claim_find_vacant(&heap->claims, from, to);
}

static uint32_t reserve(cad_shared_heap *heap, uint32_t pages)
{
    uint32_t page = cad_ledger_reserve(&heap->ledger, pages);

    if (page == CAD_LEDGER_NO_PAGE) {
        reclaim(heap);
        page = cad_ledger_reserve(&heap->ledger, pages);
    }
    return page;
}

/* A process that finds no seat still allocates, but its death frees nothing. */
static uint8_t take_seat(cad_shared_heap *heap)
{
    const uint32_t seat = find_vacant_claim(heap, 0U, FIRST_NAME);

    if (seat == CAD_NO_CLAIM) {
        return NOBODY;
    }
    cad_claim_open(&heap->claims, seat, 0U, 0U);
    return cad_claim_pin(&heap->claims, seat) ? (uint8_t)(FIRST_SEAT + seat) : (uint8_t)NOBODY;
}

static uint32_t create_named(cad_shared_heap *heap, uintptr_t name, uint32_t pages)
{
    const uint32_t index = find_vacant_claim(heap, FIRST_NAME, claim_count());

    if (index == CAD_NO_CLAIM) {
        return CAD_NO_CLAIM;
    }
    const uint32_t page = reserve(heap, pages);

    if (page == CAD_LEDGER_NO_PAGE) {
        return CAD_NO_CLAIM;
    }
    (void)memset(address_of(heap, page), 0, (size_t)pages * GRAIN);
    cad_claim_open(&heap->claims, index, name, page);
    cad_ledger_commit(&heap->ledger, page, pages, NAMED);
    return index;
}

static uint32_t find_named(cad_shared_heap *heap, uintptr_t name)
{
    const uint32_t index = cad_claim_find_name(&heap->claims, FIRST_NAME, name);

    if (index == CAD_NO_CLAIM) {
        return CAD_NO_CLAIM;
    }
    return free_if_abandoned(heap, index) ? CAD_NO_CLAIM : index;
}

/* Each named chunk has one live claim, and no other claim on a name is live. */
static bool claims_match_ledger(const cad_shared_heap *heap)
{
    uint32_t unmatched = 0U;

    for (uint32_t page = 0U; page < heap->ledger.book.pages; page++) {
        const uint32_t owner = cad_ledger_owner(&heap->ledger, page);

        if (owner == NAMED) {
            if (cad_claim_find_page(&heap->claims, FIRST_NAME, page) == CAD_NO_CLAIM) {
                return false;
            }
            unmatched--;
        }
    }
    for (uint32_t index = FIRST_NAME; index < claim_count(); index++) {
        if (heap->claims.table[index].live != 0U) {
            unmatched++;
        }
    }
    return unmatched == 0U;
}

uint32_t cad_shared_heap_book_size(uint32_t size)
{
    return ledger_offset() + cad_ledger_size(pages_of(cad_shared_rounded(size)));
}

bool cad_shared_heap_open(cad_shared_heap *heap, cad_shared_object *object)
{
    uint8_t *const book = object->book;

    if (object->shape.book_size != cad_shared_heap_book_size(object->shape.size)) {
        return false;
    }
    object->pins = cad_shared_get_private(claim_count() * sizeof(cad_shared_pin));
    if (object->pins == NULL) {
        return false;
    }
    object->pin_count = claim_count();
    heap->object = object;
    heap->sound = object->book;
    heap->claims.object = object;
    heap->claims.table = (void *)&book[GRAIN];
    heap->ledger =
        cad_ledger_at(&book[ledger_offset()], pages_of(cad_shared_rounded(object->shape.size)));
    /* The first repair writes a new heap's book. Do it now, so that no allocation pays for it. */
    begin(heap);
    end(heap);
    return true;
}

void cad_shared_heap_bequeath(cad_shared_heap *heap)
{
    if (heap->owner >= FIRST_SEAT) {
        begin(heap);
        cad_ledger_transfer(&heap->ledger, heap->owner, NOBODY);
        cad_claim_close(&heap->claims, (uint32_t)heap->owner - FIRST_SEAT);
        end(heap);
    }
}

void cad_shared_heap_forked(cad_shared_heap *heap)
{
    heap->owner = CAD_LEDGER_NO_OWNER;
}

void *cad_shared_heap_get(cad_shared_heap *heap, uint32_t size)
{
    if (size == 0U) {
        return NULL;
    }
    begin(heap);
    if (heap->owner == CAD_LEDGER_NO_OWNER) {
        heap->owner = take_seat(heap);
    }
    const uint32_t page = reserve(heap, pages_of(size));

    if (page != CAD_LEDGER_NO_PAGE) {
        cad_ledger_commit(&heap->ledger, page, pages_of(size), heap->owner);
    }
    end(heap);
    return address_of(heap, page);
}

void *cad_shared_heap_get_named(cad_shared_heap *heap, uintptr_t name, uint32_t size)
{
    uint32_t page = CAD_LEDGER_NO_PAGE;

    begin(heap);
    uint32_t index = find_named(heap, name);

    if ((index == CAD_NO_CLAIM) && (size != 0U)) {
        index = create_named(heap, name, pages_of(size));
    }
    if (index != CAD_NO_CLAIM) {
        if (cad_claim_pin(&heap->claims, index)) {
            page = heap->claims.table[index].page;
        }
    }
    end(heap);
    return address_of(heap, page);
}

void cad_shared_heap_return(cad_shared_heap *heap, const void *chunk)
{
    const uint32_t page = page_of(heap, chunk);

    begin(heap);
    const bool named = cad_ledger_owner(&heap->ledger, page) == NAMED;
    const uint32_t index =
        named ? cad_claim_find_page(&heap->claims, FIRST_NAME, page) : CAD_NO_CLAIM;

    cad_ledger_release(&heap->ledger, page);
    if (index != CAD_NO_CLAIM) {
        cad_claim_close(&heap->claims, index);
    }
    end(heap);
}

void cad_shared_heap_return_named(cad_shared_heap *heap, const void *chunk)
{
    begin(heap);
    const uint32_t index = cad_claim_find_page(&heap->claims, FIRST_NAME, page_of(heap, chunk));

    if (index != CAD_NO_CLAIM) {
        cad_claim_unpin(&heap->claims, index);
        (void)free_if_abandoned(heap, index);
    }
    end(heap);
}

bool cad_shared_heap_check(cad_shared_heap *heap)
{
    begin(heap);
    const bool ledger_ok = cad_ledger_check(&heap->ledger);
    const bool claims_ok = claims_match_ledger(heap);

    end(heap);
    return ledger_ok && claims_ok;
}
