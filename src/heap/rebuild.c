/*
 * The two masks say everything, and fill only half of a chunk. Each stretch is packed into pairs of
 * masks where it is; the pairs move to the front of the new chunks, and are spread out from the
 * back, which never overtakes a pair that is still needed. Links and tree follow from the masks.
 */
#include "heap/rebuild.h"

#include "heap/map.h"
#include "heap/tree.h"

/* A packed pair is two words: the starts, and the marks at those starts. */
#define STARTS 0U
#define MARKS 1U
#define PAIR 2U

static uint32_t *words_of(cad_book book)
{
    return (uint32_t *)(uintptr_t)book.chunks;
}

static uint32_t pairs_of(const cad_stretch *stretch)
{
    return (stretch->pages == 0U) ? 0U : (cad_chunk_of(stretch->pages) + 1U);
}

/* Bits shift to shift + 31 of a double word, for a shift of 0 to 32. */
static uint32_t window(uint32_t low, uint32_t high, uint32_t shift)
{
    return (uint32_t)((((uint64_t)high << 32U) | low) >> shift);
}

/* Afterwards bit 0 of the first pair is the stretch's first boundary. */
static void pack(const cad_stretch *stretch)
{
    const cad_book book = stretch->book;
    const uint32_t shift = cad_bit_of(stretch->first);
    const uint32_t pairs = pairs_of(stretch);
    uint32_t *const words = words_of(book);

    for (uint32_t pair = 0U; pair < pairs; pair++) {
        const uint32_t chunk = cad_chunk_of(stretch->first) + pair;
        /* Past the last chunk any bits will do, as they are beyond the stretch. */
        const uint32_t next = chunk + ((chunk < cad_book_last_chunk(book)) ? 1U : 0U);
        uint32_t starts = window(book.chunks[chunk].starts, book.chunks[next].starts, shift);
        uint32_t marks = window(book.chunks[chunk].marks, book.chunks[next].marks, shift);

        if (pair == 0U) {
            marks = cad_bit_clear(marks, 0U);
        }
        if ((pair + 1U) == pairs) {
            starts &= cad_bits_set_through(0U, cad_bit_of(stretch->pages));
        }
        words[(PAIR * pair) + STARTS] = starts;
        words[(PAIR * pair) + MARKS] = marks & starts;
    }
}

static void move(uint32_t *to, const cad_stretch *stretch)
{
    const uint32_t *const from = words_of(stretch->book);
    const uint32_t count = PAIR * pairs_of(stretch);
    const bool upwards = (uintptr_t)to > (uintptr_t)from;

    for (uint32_t step = 0U; step < count; step++) {
        const uint32_t index = upwards ? ((count - 1U) - step) : step;

        to[index] = from[index];
    }
}

/* What a stretch's pairs contribute to one mask of a new chunk. */
static uint32_t unpack(const uint32_t *pairs, const cad_stretch *stretch, uint32_t chunk,
                       uint32_t mask)
{
    const uint32_t count = pairs_of(stretch);
    /* Before the stretch these wrap, and are out of range like those after it. */
    const uint32_t here = chunk - cad_chunk_of(stretch->new_first);
    const uint32_t before = here - 1U;
    const uint32_t high = (here < count) ? pairs[(PAIR * here) + mask] : 0U;
    const uint32_t low = (before < count) ? pairs[(PAIR * before) + mask] : 0U;

    return window(low, high, CAD_CHUNK_PAGES - cad_bit_of(stretch->new_first));
}

static void transfer_masks(cad_book book, const cad_stretch *lower, const cad_stretch *upper)
{
    uint32_t *const lower_pairs = words_of(book);
    uint32_t *const upper_pairs = &lower_pairs[PAIR * pairs_of(lower)];

    pack(lower);
    pack(upper);
    /* If the upper pairs go up they cannot hit the lower ones; if not, those cannot hit them. */
    if ((uintptr_t)upper_pairs > (uintptr_t)upper->book.chunks) {
        move(upper_pairs, upper);
        move(lower_pairs, lower);
    } else {
        move(lower_pairs, lower);
        move(upper_pairs, upper);
    }
    /* Chunk c needs no pair beyond c + 1, and overwrites pairs 2c and 2c + 1. */
    for (uint32_t left = cad_book_last_chunk(book) + 1U; left > 0U; left--) {
        const uint32_t chunk = left - 1U;
        const uint32_t starts =
            unpack(lower_pairs, lower, chunk, STARTS) | unpack(upper_pairs, upper, chunk, STARTS);
        const uint32_t marks =
            unpack(lower_pairs, lower, chunk, MARKS) | unpack(upper_pairs, upper, chunk, MARKS);

        book.chunks[chunk] = (cad_chunk){starts, marks, 0U, 0U};
    }
}

/* Makes [first, end) a free block, unless it is empty. Returns the number of blocks made. */
static uint32_t free_gap(cad_book book, uint32_t first, uint32_t end)
{
    if (first == end) {
        return 0U;
    }
    cad_map_set_start(book, first);
    cad_map_set_start(book, end);
    cad_map_mark(book, first, end);
    return 1U;
}

static void link_and_file(cad_book book)
{
    uint32_t first = 0U;

    cad_tree_clear(book);
    for (uint32_t chunk = 0U; chunk <= cad_book_last_chunk(book); chunk++) {
        uint32_t pending = book.chunks[chunk].starts;

        while (pending != 0U) {
            const uint32_t end = (chunk * CAD_CHUNK_PAGES) + cad_bits_lowest(pending);

            cad_map_link(book, first, end);
            if (cad_map_is_marked(book, end)) {
                cad_map_mark(book, first, end);
                if (chunk != cad_book_last_chunk(book)) {
                    cad_tree_raise(book, chunk, end - first);
                }
            }
            first = end;
            pending &= pending - 1U;
        }
    }
}

uint32_t cad_rebuild(cad_book book, const cad_stretch stretches[CAD_STRETCHES])
{
    uint32_t reached = 0U;
    uint32_t gaps = 0U;

    transfer_masks(book, &stretches[0], &stretches[1]);
    for (uint32_t index = 0U; index < CAD_STRETCHES; index++) {
        if (stretches[index].pages != 0U) {
            gaps += free_gap(book, reached, stretches[index].new_first);
            reached = stretches[index].new_first + stretches[index].pages;
        }
    }
    gaps += free_gap(book, reached, book.pages);
    link_and_file(book);
    return gaps;
}
