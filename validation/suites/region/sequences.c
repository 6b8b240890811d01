/* What holds after every step of any sequence of calls. */
#include <string.h>

#include "model.h"

static void check_address(step done)
{
    if (done.call == GET) {
        REQUIRE(CHECK_POINTER(done.address,
                              (done.first == page_count) ? NULL : &base[done.first * unit]));
    }
}

CASE("rtems/region/first-fit")
{
    run_sequences(1U, check_address);
}

static void check_whole_pages(step done)
{
    if (done.address != NULL) {
        CHECK_EQUAL((uintptr_t)done.address % unit, 0);
        CHECK_EQUAL(size_of(done.address), done.pages * unit);
    }
}

CASE("rtems/region/whole-pages")
{
    draw("........");
    CHECK_EQUAL(size_of(take(350U)), 512);
    clear();
    run_sequences(2U, check_whole_pages);
}

static bool check_block(void *start, uintptr_t size, bool used, void *next_page)
{
    unsigned *const first = next_page;

    REQUIRE(start == &base[*first * unit]);
    REQUIRE((size == (block_length(*first) * unit)) && (used == (lengths[*first] != 0U)));
    *first += block_length(*first);
    return true;
}

static void check_blocks(step done)
{
    unsigned first = 0U;

    (void)done;
    CHECK_OK(cadastre_region_walk(region, check_block, &first));
    CHECK_EQUAL(first, page_count);
}

CASE("rtems/region/coalescing")
{
    run_sequences(3U, check_blocks);
}

static void check_and_scribble(step done)
{
    static const uint8_t patterns[] = {0x00U, 0xffU, 0x11U, 0x80U};
    static unsigned turn;

    check_address(done);
    check_blocks(done);
    memset(base, patterns[turn++ % sizeof(patterns)], page_count * unit);
}

CASE("rtems/region/contents-ignored")
{
    run_sequences(4U, check_and_scribble);
}

/* Checks the pages that were in use before the step and still are, and fills the new ones. */
static void check_contents(step done)
{
    static unsigned filled[MODEL_PAGES];
    bool is_intact = true;

    if ((done.call == GET) && (done.first < page_count)) {
        filled[done.first] = 0U;
    }
    for (unsigned first = 0U; first < page_count; first += block_length(first)) {
        uint8_t *const bytes = &base[first * unit];

        for (uintptr_t offset = 0U; offset < (lengths[first] * unit); ++offset) {
            const uint8_t pattern = (uint8_t)(first + offset);

            is_intact &= (offset >= (filled[first] * unit)) || (bytes[offset] == pattern);
            bytes[offset] = pattern;
        }
        filled[first] = lengths[first];
    }
    CHECK(is_intact);
}

CASE("rtems/region/contents-kept")
{
    run_sequences(5U, check_contents);
}

#define CHECK_FIGURE(member) REQUIRE(CHECK_EQUAL(actual->member, expected.member))

static void check_free_figures(const Heap_Information_block *actual)
{
    CHECK_FIGURE(Free.number);
    CHECK_FIGURE(Free.largest);
    CHECK_FIGURE(Free.total);
    CHECK_FIGURE(Stats.lifetime_allocated);
    CHECK_FIGURE(Stats.lifetime_freed);
    CHECK_FIGURE(Stats.size);
    CHECK_FIGURE(Stats.free_size);
    CHECK_FIGURE(Stats.min_free_size);
    CHECK_FIGURE(Stats.free_blocks);
    CHECK_FIGURE(Stats.max_free_blocks);
    CHECK_FIGURE(Stats.used_blocks);
    CHECK_FIGURE(Stats.max_search);
    CHECK_FIGURE(Stats.searches);
    CHECK_FIGURE(Stats.allocs);
    CHECK_FIGURE(Stats.failed_allocs);
    CHECK_FIGURE(Stats.frees);
    CHECK_FIGURE(Stats.resizes);
}

static void check_figures(step done)
{
    Heap_Information_block figures = information();
    const Heap_Information_block *const actual = &figures;

    (void)done;
    CHECK_FIGURE(Used.number);
    CHECK_FIGURE(Used.largest);
    CHECK_FIGURE(Used.total);
    check_free_figures(actual);
    memset(&figures, 0x5a, sizeof(figures));
    CHECK_OK(rtems_region_get_free_information(region, &figures));
    check_free_figures(actual);
}

CASE("rtems/region/true-figures")
{
    run_sequences(6U, check_figures);
}

static void check_largest(step done)
{
    Heap_Information_block figures;

    (void)done;
    REQUIRE_OK(rtems_region_get_free_information(region, &figures));
    REQUIRE(take(figures.Free.largest + 1U) == NULL);
    if (figures.Free.largest != 0U) {
        REQUIRE_OK(rtems_region_return_segment(region, take(figures.Free.largest)));
    }
}

CASE("rtems/region/largest-is-exact")
{
    run_sequences(7U, check_largest);
}
