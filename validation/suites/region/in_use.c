/* Looking into a region of several areas, in parts, while it is being used. */
#include <cadastre/inspect.h>
#include <rteid/memory.h>

#include "fixtures/context.h"
#include "fixtures/random.h"

#define PAGE 8U
#define AREA 12000U
#define GAP 1000U
#define SLOTS 60U
#define MOST_BLOCKS (2U * SLOTS + 8U)
/* More than the slices of a pass over the largest of these regions. */
#define MOST_SLICES 30U

static uint8_t memory[4][AREA] RTEMS_ALIGNED(PAGE);
static rtems_id region;
static void *slots[SLOTS];
static uint32_t seed = 1U;
static cadastre_fault fault;

static void open_region(unsigned areas)
{
    REQUIRE_OK(rtems_region_create(NAME, memory[0], AREA - GAP, PAGE, RTEMS_FIFO, &region));
    for (unsigned area = 1U; area < areas; area++) {
        REQUIRE_OK(rtems_region_extend(region, memory[area], AREA - GAP));
    }
}

static void use_region(uint32_t largest)
{
    void **const slot = &slots[random_below(&seed, SLOTS)];
    const uintptr_t size = 1U + random_below(&seed, largest >> random_below(&seed, 6U));
    uintptr_t old_size = 0U;

    if (*slot == NULL) {
        (void)rtems_region_get_segment(region, size, RTEMS_NO_WAIT, 0U, slot);
    } else if (random_below(&seed, 3U) == 0U) {
        (void)rtems_region_resize_segment(region, *slot, size, &old_size);
    } else {
        REQUIRE_OK(rtems_region_return_segment(region, *slot));
        *slot = NULL;
    }
}

static void close_region(void)
{
    for (unsigned index = 0U; index < SLOTS; index++) {
        if (slots[index] != NULL) {
            REQUIRE_OK(rtems_region_return_segment(region, slots[index]));
            slots[index] = NULL;
        }
    }
    REQUIRE_OK(rtems_region_delete(region));
}

/* Uses the region between the slices. Gives the status of the last one. */
static rtems_status_code finish_pass(uint32_t largest, unsigned uses)
{
    rtems_status_code status = RTEMS_SUCCESSFUL;
    bool complete = false;

    for (unsigned slices = 0U; (status == RTEMS_SUCCESSFUL) && !complete; slices++) {
        REQUIRE(slices < MOST_SLICES);
        status = cadastre_region_check_slice(region, &complete, &fault);
        for (unsigned count = 0U; count < uses; count++) {
            use_region(largest);
        }
    }
    return status;
}

CASE("inspect/region-slices-in-use")
{
    bool complete = true;

    for (unsigned areas = 1U; areas <= 3U; areas++) {
        open_region(areas);
        for (unsigned pass = 0U; pass < 300U; pass++) {
            REQUIRE_OK(finish_pass(3000U, 25U));
        }
        /* A merge moves the bookkeeping from under the pass. */
        CHECK_OK(cadastre_region_check_slice(region, &complete, &fault));
        CHECK(!complete);
        CHECK_STATUS(rtems_region_return_segment(region, memory[3]), RTEMS_INVALID_ADDRESS);
        CHECK_EQUAL(rn_retseg(region, memory[3]), ERR_NOTINRN);
        CHECK_OK(rtems_region_extend(region, &memory[0][AREA - GAP], GAP));
        CHECK_OK(finish_pass(3000U, 25U));
        CHECK_OK(cadastre_region_check_slice(region, &complete, &fault));
        CHECK_OK(cadastre_region_check(region, &fault));
        close_region();
    }
}

/* The calls stay in the first area, so that damage to the second stays and does no harm. */
CASE("inspect/region-slices-flips")
{
    cadastre_block last = {NULL, 0U, false};
    unsigned reported = 0U;
    bool complete = false;

    open_region(2U);
    for (unsigned count = 0U; count < 200U; count++) {
        void *segment = NULL;

        (void)rtems_region_get_segment(region, 1U + random_below(&seed, 200U), RTEMS_NO_WAIT, 0U,
                                       &segment);
    }
    for (void *after = NULL;
         cadastre_region_next_block(region, after, &last) == RTEMS_SUCCESSFUL;) {
        after = last.start;
        if (last.used && ((after < (void *)memory[1]) || (random_below(&seed, 3U) == 0U))) {
            REQUIRE_OK(rtems_region_return_segment(region, after));
        }
    }
    uint8_t *const book = (uint8_t *)last.start + last.size;

    for (size_t bit = 0U; &book[bit / 8U] < &memory[1][AREA - GAP]; bit += 3U) {
        const uint8_t mask = (uint8_t)(1U << (bit % 8U));

        book[bit / 8U] ^= mask;
        const bool is_damage = cadastre_region_check(region, &fault) == RTEMS_INTERNAL_ERROR;

        book[bit / 8U] ^= mask;
        for (uint32_t slices = random_below(&seed, 4U); slices != 0U; slices--) {
            REQUIRE_OK(cadastre_region_check_slice(region, &complete, &fault));
        }
        book[bit / 8U] ^= mask;
        const bool is_reported = (finish_pass(64U, 3U) != RTEMS_SUCCESSFUL) ||
                                 (finish_pass(64U, 3U) != RTEMS_SUCCESSFUL);

        REQUIRE(is_reported == is_damage);
        reported += is_reported ? 1U : 0U;
        book[bit / 8U] ^= mask;
    }
    CHECK_AT_LEAST(reported, 1000);
    for (void *after = memory[1];
         cadastre_region_next_block(region, &((uint8_t *)after)[-1], &last) == RTEMS_SUCCESSFUL;) {
        after = &((uint8_t *)last.start)[1];
        if (last.used) {
            REQUIRE_OK(rtems_region_return_segment(region, last.start));
        }
    }
    close_region();
}

static cadastre_block blocks[MOST_BLOCKS];
static unsigned block_count;

static bool note_block(void *start, uintptr_t size, bool used, void *unused)
{
    (void)unused;
    REQUIRE(block_count < MOST_BLOCKS);
    blocks[block_count++] = (cadastre_block){start, size, used};
    return true;
}

static void check_block_after(const uint8_t *address)
{
    cadastre_block found = {NULL, 0U, false};
    const rtems_status_code status = cadastre_region_next_block(region, address, &found);
    unsigned index = 0U;

    while ((index < block_count) && ((const uint8_t *)blocks[index].start <= address)) {
        index++;
    }
    REQUIRE(status == ((index < block_count) ? RTEMS_SUCCESSFUL : RTEMS_UNSATISFIED));
    if (index < block_count) {
        CHECK_POINTER(found.start, blocks[index].start);
        CHECK_EQUAL(found.size, blocks[index].size);
        CHECK_EQUAL(found.used, blocks[index].used);
    }
}

CASE("inspect/next-block-order")
{
    for (unsigned areas = 1U; areas <= 4U; areas++) {
        open_region(areas);
        for (unsigned round = 0U; round < 300U; round++) {
            use_region(AREA);
            block_count = 0U;
            REQUIRE_OK(cadastre_region_walk(region, note_block, NULL));
            for (unsigned index = 0U; index < block_count; index++) {
                check_block_after(blocks[index].start);
                check_block_after((const uint8_t *)memory + random_below(&seed, sizeof(memory)));
            }
        }
        close_region();
    }
}
