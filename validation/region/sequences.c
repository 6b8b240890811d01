/* Seeded sequences of gets, returns and resizes, beside a model with one entry a page. */
#include <string.h>

#include "fixture.h"
#include "fixtures/random.h"

#define MODEL_PAGES 100U
#define STEPS 400U

/* What a step did. `first` is the model's page count if the model found no room. */
typedef struct {
    enum {
        GET,
        RETURN,
        RESIZE
    } call;
    unsigned first;
    unsigned pages;
    void *address;
} step;

typedef void (*step_check)(step done);

static RTEMS_ALIGNED(PAGE) uint8_t area[MODEL_PAGES * PAGE];
static uint8_t *base;
static uintptr_t unit;
static unsigned page_count;
static uint32_t seed;

/* A segment's length in pages, at its first page; 0 elsewhere. */
static unsigned lengths[MODEL_PAGES + 1U];
static Heap_Information_block expected;

static unsigned free_run(unsigned first)
{
    unsigned end = first;

    while ((end < page_count) && (lengths[end] == 0U)) {
        ++end;
    }
    return end - first;
}

static unsigned block_length(unsigned first)
{
    return (lengths[first] != 0U) ? lengths[first] : free_run(first);
}

static void count_blocks(void)
{
    Heap_Statistics *const stats = &expected.Stats;

    expected.Free = expected.Used = (Heap_Information){0, 0, 0};
    for (unsigned first = 0U; first < page_count; first += block_length(first)) {
        Heap_Information *const kind = (lengths[first] != 0U) ? &expected.Used : &expected.Free;
        const uintptr_t size = block_length(first) * unit;

        kind->number++;
        kind->total += size;
        kind->largest = (size > kind->largest) ? size : kind->largest;
    }
    stats->free_size = expected.Free.total;
    stats->free_blocks = (uint32_t)expected.Free.number;
    stats->used_blocks = (uint32_t)expected.Used.number;
    if (stats->free_size < stats->min_free_size) {
        stats->min_free_size = stats->free_size;
    }
    if (stats->free_blocks > stats->max_free_blocks) {
        stats->max_free_blocks = stats->free_blocks;
    }
}

static void set_length(unsigned first, unsigned pages)
{
    if (pages > lengths[first]) {
        expected.Stats.lifetime_allocated += (pages - lengths[first]) * unit;
    } else {
        expected.Stats.lifetime_freed += (lengths[first] - pages) * unit;
    }
    lengths[first] = pages;
}

static uintptr_t some_size_of(unsigned pages)
{
    return (pages * unit) - random_below(&seed, (uint32_t)unit);
}

static step get(unsigned pages)
{
    unsigned first = 0U;

    while ((first < page_count) && ((lengths[first] != 0U) || (free_run(first) < pages))) {
        first += block_length(first);
    }
    if (first == page_count) {
        expected.Stats.failed_allocs++;
    } else {
        set_length(first, pages);
        expected.Stats.allocs++;
        expected.Stats.searches++;
        expected.Stats.max_search = 1U;
    }
    return (step){GET, first, pages, take(some_size_of(pages))};
}

static step resize(unsigned first, unsigned pages)
{
    const bool fits = pages <= (lengths[first] + free_run(first + lengths[first]));
    uintptr_t old_size = 0U;

    REQUIRE(CHECK_STATUS(
        rtems_region_resize_segment(region, &base[first * unit], some_size_of(pages), &old_size),
        fits ? RTEMS_SUCCESSFUL : RTEMS_UNSATISFIED));
    CHECK_EQUAL(old_size, lengths[first] * unit);
    if (fits) {
        set_length(first, pages);
        expected.Stats.resizes++;
    }
    return (step){RESIZE, first, lengths[first], &base[first * unit]};
}

static step give_back(unsigned first)
{
    REQUIRE_OK(rtems_region_return_segment(region, &base[first * unit]));
    set_length(first, 0U);
    expected.Stats.frees++;
    return (step){RETURN, first, 0U, NULL};
}

static step take_a_step(void)
{
    const unsigned choice = random_below(&seed, 8U);
    const unsigned pages = 1U + random_below(&seed, (random_below(&seed, 8U) == 0U) ? 40U : 5U);
    unsigned first = random_below(&seed, page_count);

    while ((first < page_count) && (lengths[first] == 0U)) {
        ++first;
    }
    if ((first == page_count) || (choice < 3U)) {
        return get(pages);
    }
    return (choice < 5U) ? resize(first, pages) : give_back(first);
}

static void run_sequence(uintptr_t page_size, step_check check)
{
    unit = page_size;
    REQUIRE_OK(
        rtems_region_create(NAME, &area[3], (MODEL_PAGES * unit) - 3U, unit, RTEMS_FIFO, &region));
    base = &area[3] + ((unit - ((uintptr_t)&area[3] % unit)) % unit);
    page_count = (unsigned)(information().Free.total / unit);
    REQUIRE(page_count > 64U);
    memset(lengths, 0, sizeof(lengths));
    expected.Stats = (Heap_Statistics){.size = page_count * unit, .min_free_size = UINTPTR_MAX};
    count_blocks();
    for (unsigned count = 0U; count < STEPS; ++count) {
        const step done = take_a_step();

        count_blocks();
        check(done);
    }
    CHECK_AT_LEAST(expected.Stats.failed_allocs, 1);
    CHECK_AT_LEAST(expected.Stats.max_free_blocks, 4);
    clear();
}

static void run_sequences(uint32_t first_seed, step_check check)
{
    seed = first_seed;
    run_sequence(8U, check);
    run_sequence(24U, check);
    run_sequence(64U, check);
}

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

    check_address(done);
    check_blocks(done);
    memset(base, patterns[random_below(&seed, sizeof(patterns))], page_count * unit);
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
