#include "model.h"

#include <string.h>

#include "fixtures/random.h"

#define STEPS 400U

static RTEMS_ALIGNED(PAGE) uint8_t area[MODEL_PAGES * PAGE];
static uint32_t seed;

uint8_t *base;
uintptr_t unit;
unsigned page_count;
unsigned lengths[MODEL_PAGES + 1U];
Heap_Information_block expected;

static unsigned free_run(unsigned first)
{
    unsigned end = first;

    while ((end < page_count) && (lengths[end] == 0U)) {
        ++end;
    }
    return end - first;
}

unsigned block_length(unsigned first)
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

void run_sequences(uint32_t first_seed, step_check check)
{
    seed = first_seed;
    run_sequence(8U, check);
    run_sequence(24U, check);
    run_sequence(64U, check);
}
