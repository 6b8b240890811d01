/* Flips each bit that a region keeps in its own memory. */
#include "heap/support.h"

#define PAGE_SIZE 8U
#define SLOTS 40U
#define AREAS 2U
#define AREA_SIZE 4096U

static uint8_t memory[AREAS][AREA_SIZE + 64U] RTEMS_ALIGNED(8);
static void *slots[SLOTS];
static uint32_t state;
static rtems_id region;

/* Returns a digest of every address and status. */
static uint32_t churn(uint32_t steps)
{
    uint32_t digest = 0U;

    for (uint32_t step = 0U; step < steps; step++) {
        void **const slot = &slots[random_below(&state, SLOTS)];
        const uintptr_t size = 1U + random_below(&state, ((step % 4U) == 0U) ? 1200U : 100U);
        rtems_status_code status;
        uintptr_t old_size = 0U;

        if (*slot == NULL) {
            status = rtems_region_get_segment(region, size, RTEMS_NO_WAIT, 0, slot);
        } else if ((step % 3U) == 0U) {
            status = rtems_region_resize_segment(region, *slot, size, &old_size);
        } else {
            status = rtems_region_return_segment(region, *slot);
            *slot = NULL;
        }
        digest = (31U * digest) + (uint32_t)status + (uint32_t)((uintptr_t)*slot + old_size);
    }
    return digest;
}

/* The same region every time. Returns the bytes of pages in each area. */
static uintptr_t make_busy_heap(void)
{
    region = create_region((uintptr_t)memory[0], AREA_SIZE, PAGE_SIZE);
    REQUIRE_OK(rtems_region_extend(region, memory[1], AREA_SIZE));
    state = 1U;
    (void)churn(100U);
    return information_of(region).Stats.size / AREAS;
}

static uint32_t play_to_the_end(void)
{
    const uint32_t digest = churn(60U);

    for (uint32_t index = 0U; index < SLOTS; index++) {
        if (slots[index] != NULL) {
            REQUIRE_OK(rtems_region_return_segment(region, slots[index]));
            slots[index] = NULL;
        }
    }
    require_sound(region);
    CHECK_EQUAL(information_of(region).Free.number, AREAS);
    REQUIRE_OK(rtems_region_delete(region));
    return digest;
}

CASE("heap/check/flips-on-target")
{
    const uintptr_t pages_end = make_busy_heap();
    const uint32_t undamaged = play_to_the_end();
    uint32_t reported = 0U;
    uint32_t harmless = 0U;

    (void)make_busy_heap();
    for (uint32_t area = 0U; area < AREAS; area++) {
        for (uintptr_t bit = 8U * pages_end; bit < (8U * AREA_SIZE); bit++) {
            uint8_t *const byte = &memory[area][bit / 8U];
            cadastre_fault fault = {NULL, NULL};

            *byte ^= (uint8_t)(1U << (bit % 8U));
            if (cadastre_region_check(region, &fault) == RTEMS_INTERNAL_ERROR) {
                REQUIRE((fault.what != NULL) && (fault.where != NULL));
                *byte ^= (uint8_t)(1U << (bit % 8U));
                reported++;
            } else {
                REQUIRE(play_to_the_end() == undamaged);
                (void)make_busy_heap();
                harmless++;
            }
        }
    }
    CHECK_EQUAL(play_to_the_end(), undamaged);
    FIGURE("reported", reported, "flips");
    FIGURE("harmless", harmless, "flips");
}
