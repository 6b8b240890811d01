/* Merges on the target's own word size and byte order. */
#include <string.h>

#include "heap/support.h"

#define MOST_SEGMENTS 600U

static uint8_t memory[96U * 1024U];
static struct {
    uint8_t *start;
    uintptr_t size;
} segments[MOST_SEGMENTS];
static uint32_t count;

static void take_segments(rtems_id region, uint32_t *state)
{
    for (uint32_t left = random_below(state, 50U); (left > 0U) && (count < MOST_SEGMENTS); left--) {
        const uintptr_t largest = information_of(region).Free.largest;
        uint8_t *const start =
            get_segment(region, (left < 3U) ? largest : random_below(state, 400U));

        if (start != NULL) {
            segments[count].start = start;
            REQUIRE_OK(rtems_region_get_segment_size(region, start, &segments[count].size));
            memset(start, (int)((uintptr_t)start % 251U), segments[count].size);
            count++;
        }
    }
}

static void return_segment(rtems_id region, uint32_t index)
{
    uint8_t *const start = segments[index].start;
    uintptr_t size = 0U;

    REQUIRE_OK(rtems_region_get_segment_size(region, start, &size));
    REQUIRE(size == segments[index].size);
    REQUIRE((start[0] == ((uintptr_t)start % 251U)) && (memcmp(start, &start[1], size - 1U) == 0));
    REQUIRE_OK(rtems_region_return_segment(region, start));
    segments[index] = segments[--count];
}

CASE("heap/extension/on-target")
{
    uint32_t state = 1U;

    for (uint32_t round = 0U; round < 60U; round++) {
        const uintptr_t page_size = 8U * (1U + random_below(&state, 5U));
        uintptr_t low = (uintptr_t)&memory[(sizeof(memory) / 2U) + random_below(&state, 64U)];
        uintptr_t high = low + 3000U;
        const rtems_id region = create_region(low, high - low, page_size);

        for (uint32_t piece = 0U; piece < 10U; piece++) {
            const uintptr_t length = 400U + random_below(&state, 3000U);
            const bool below = random_below(&state, 2U) == 0U;

            take_segments(region, &state);
            for (uint32_t left = random_below(&state, (count / 2U) + 1U); left > 0U; left--) {
                return_segment(region, random_below(&state, count));
            }
            REQUIRE_OK(
                rtems_region_extend(region, (void *)(below ? (low - length) : high), length));
            low -= below ? length : 0U;
            high += below ? 0U : length;
            require_sound(region);
        }
        while (count > 0U) {
            return_segment(region, 0U);
        }
        /* Whatever had no room to merge before has it now. */
        REQUIRE_OK(rtems_region_extend(region, (void *)high, 400U));
        CHECK_EQUAL(information_of(region).Free.number, 1);
        CHECK_AT_LEAST(information_of(region).Free.largest, (high - low) * 9U / 10U);
        REQUIRE_OK(rtems_region_delete(region));
    }
}
