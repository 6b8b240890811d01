#include "memory/ledger.h"

#include "heap/check.h"
#include "heap/pages.h"

#define LAST_PAGE 0x80U

static bool is_last_page(const cad_ledger *ledger, uint32_t page)
{
    return (ledger->marks[page] & LAST_PAGE) != 0U;
}

static void set_owner(const cad_ledger *ledger, uint32_t page, uint8_t owner)
{
    ledger->marks[page] = (uint8_t)((ledger->marks[page] & LAST_PAGE) | owner);
}

/* While all that is free lies above `from`, first fit takes exactly these pages. */
static void take_span(const cad_ledger *ledger, uint32_t from, uint32_t to)
{
    if (to != from) {
        (void)cad_ledger_reserve(ledger, to - from);
    }
}

/* Makes every chunk a used block, and every gap between them too. */
static void take_chunks_and_gaps(const cad_ledger *ledger)
{
    uint32_t from = 0U;
    bool in_chunk = false;

    for (uint32_t page = 0U; page < ledger->book.pages; page++) {
        if (cad_ledger_owner(ledger, page) != CAD_LEDGER_NO_OWNER) {
            take_span(ledger, from, page);
            from = page;
            in_chunk = true;
        }
        if (!in_chunk) {
            ledger->marks[page] = 0U; /* may be the last page of a chunk that is not there */
        }
        if (is_last_page(ledger, page)) {
            take_span(ledger, from, page + 1U);
            from = page + 1U;
            in_chunk = false;
        }
    }
    take_span(ledger, from, ledger->book.pages);
}

uint32_t cad_ledger_size(uint32_t pages)
{
    return cad_book_bytes(pages) + pages;
}

cad_ledger cad_ledger_at(uint8_t *memory, uint32_t pages)
{
    cad_ledger ledger;

    ledger.book = cad_book_at((uintptr_t)memory, pages);
    ledger.marks = &memory[cad_book_bytes(pages)];
    return ledger;
}

uint32_t cad_ledger_reserve(const cad_ledger *ledger, uint32_t count)
{
    if (count > ledger->book.pages) {
        return CAD_LEDGER_NO_PAGE;
    }
    const cad_grant grant = cad_pages_get(ledger->book, count);

    return (grant.first == ledger->book.pages) ? CAD_LEDGER_NO_PAGE : grant.first;
}

void cad_ledger_commit(const cad_ledger *ledger, uint32_t page, uint32_t count, uint8_t owner)
{
    ledger->marks[(page + count) - 1U] = LAST_PAGE;
    set_owner(ledger, page, owner);
}

uint8_t cad_ledger_owner(const cad_ledger *ledger, uint32_t page)
{
    if (page >= ledger->book.pages) {
        return CAD_LEDGER_NO_OWNER;
    }
    return (uint8_t)(ledger->marks[page] & CAD_LEDGER_MAX_OWNER);
}

void cad_ledger_release(const cad_ledger *ledger, uint32_t page)
{
    if (cad_ledger_owner(ledger, page) != CAD_LEDGER_NO_OWNER) {
        set_owner(ledger, page, CAD_LEDGER_NO_OWNER);
        const cad_release release = cad_pages_return(ledger->book, page);

        ledger->marks[(page + release.pages) - 1U] = 0U;
    }
}

void cad_ledger_release_all(const cad_ledger *ledger, uint8_t owner)
{
    for (uint32_t page = 0U; page < ledger->book.pages; page++) {
        if (cad_ledger_owner(ledger, page) == owner) {
            cad_ledger_release(ledger, page);
        }
    }
}

void cad_ledger_transfer(const cad_ledger *ledger, uint8_t from, uint8_t to)
{
    for (uint32_t page = 0U; page < ledger->book.pages; page++) {
        if (cad_ledger_owner(ledger, page) == from) {
            set_owner(ledger, page, to);
        }
    }
}

void cad_ledger_rebuild(const cad_ledger *ledger)
{
    uint32_t page = 0U;

    cad_pages_init(ledger->book);
    take_chunks_and_gaps(ledger);
    while (page < ledger->book.pages) {
        const uint32_t size = cad_pages_used_size(ledger->book, page);

        if (cad_ledger_owner(ledger, page) == CAD_LEDGER_NO_OWNER) {
            (void)cad_pages_return(ledger->book, page);
        }
        page += size;
    }
}

bool cad_ledger_check(const cad_ledger *ledger)
{
    cadastre_fault fault;
    uint32_t end = 0U;

    if (!cad_book_check(ledger->book, &fault)) {
        return false;
    }
    for (uint32_t page = 0U; page < ledger->book.pages; page++) {
        const uint32_t size = cad_pages_used_size(ledger->book, page);
        const bool owned = cad_ledger_owner(ledger, page) != CAD_LEDGER_NO_OWNER;
        const bool last = is_last_page(ledger, page);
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
