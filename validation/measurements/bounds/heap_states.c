/* A seeded search for slow calls, in the zones where the tree works hardest and all over. */
#include <rteid/memory.h>

#include "full_region.h"

#define ZONE_PAGES 144U
#define STEPS 1500U
#define MOST_SLOTS 200U

static void *slots[MOST_SLOTS];

/* Each power of two is about as likely as the next. */
static uint32_t some_size(const full_region *region, uint32_t most_pages)
{
    const uint32_t range = most_pages >> draw(6U);

    return (1U + draw(range + 1U)) * region->page_size;
}

static void get(const full_region *region, void **slot, uint32_t size)
{
    const char *const bound = (region->values.areas == 1U) ? "region-get" : "region-get-areas";

    if (draw(2U) == 0U) {
        (void)TIMED(bound, rtems_region_get_segment, region->id, size, RTEMS_NO_WAIT, 0U,
                    (uintptr_t)slot);
    } else {
        (void)TIMED(bound, rn_getseg, region->id, size, NOWAIT, 0U, (uintptr_t)slot);
    }
}

static void use(const full_region *region, void **slot, uint32_t size)
{
    const uintptr_t segment = (uintptr_t)*slot;
    const uint32_t choice = draw(8U);
    const bool is_plain = region->values.areas <= 2U;
    const char *const resizing = is_plain ? "region-resize" : "region-resize-waiters";
    const char *const returning = is_plain ? "region-return" : "region-return-waiters";
    uintptr_t found = 0U;

    if (choice == 0U) {
        MUST(TIMED("region-segment-size", rtems_region_get_segment_size, region->id, segment,
                   (uintptr_t)&found));
    } else if (choice < 3U) {
        (void)TIMED(resizing, rtems_region_resize_segment, region->id, segment, size,
                    (uintptr_t)&found);
        NEED(found != 0U);
    } else {
        MUST((choice < 6U) ? TIMED(returning, rtems_region_return_segment, region->id, segment)
                           : TIMED(returning, rn_retseg, region->id, segment));
        *slot = NULL;
    }
}

/* To tell free memory from a segment's inside, the heap looks for the next free block. */
static void offer_wrong_address(const full_region *region, uint32_t page)
{
    const uintptr_t address = (uintptr_t)&region->base[(page * region->page_size) + 4U];
    uintptr_t size = 0U;

    NEED(TIMED("region-refusal", rtems_region_return_segment, region->id, address) != 0U);
    NEED(TIMED("region-refusal", rn_retseg, region->id, address) != 0U);
    NEED(TIMED("region-refusal", rtems_region_get_segment_size, region->id, address,
               (uintptr_t)&size) != 0U);
    NEED(TIMED("region-refusal", rtems_region_resize_segment, region->id, address, 1U,
               (uintptr_t)&size) != 0U);
}

static void search(const full_region *region, uint32_t slot_count, uint32_t most_pages)
{
    Heap_Information_block information;

    for (uint32_t step = 0U; step < STEPS; step++) {
        void **const slot = &slots[draw(slot_count)];
        const uint32_t size = some_size(region, most_pages);

        if (*slot == NULL) {
            get(region, slot, size);
        } else {
            use(region, slot, size);
        }
        if ((step % 32U) == 0U) {
            offer_wrong_address(region, (draw(2U) == 0U) ? 1U : draw(region->values.pages));
            MUST(TIMED("region-free-information", rtems_region_get_free_information, region->id,
                       (uintptr_t)&information));
        }
    }
    for (uint32_t index = 0U; index < slot_count; index++) {
        if (slots[index] != NULL) {
            MUST(rtems_region_return_segment(region->id, slots[index]));
            slots[index] = NULL;
        }
    }
}

static void attack(uint32_t bytes, uint32_t page_size, uint32_t areas)
{
    full_region region;

    for (uint32_t zone = 0U; zone < 4U; zone++) {
        region_open(&region, bytes, page_size, areas);
        const uint32_t boundary = subtree_boundary(&region);

        if (zone == 0U) {
            search(&region, MOST_SLOTS, region.values.pages / 40U);
        } else {
            /* Across the boundary, just below it, or anywhere. */
            const uint32_t firsts[] = {boundary - (ZONE_PAGES / 2U), boundary - ZONE_PAGES - 1U,
                                       draw(region.values.pages - ZONE_PAGES)};

            region_leave_zone(&region, firsts[zone - 1U], ZONE_PAGES);
            search(&region, 14U, 60U);
        }
        region_close(&region);
    }
}

void attack_heap_states(void)
{
    static const uint32_t sizes[] = {64U * 1024U, MIB, 16U * MIB};

    for (uint32_t index = 0U; index < COUNT(sizes); index++) {
        attack(sizes[index], 8U, 1U);
        attack(sizes[index], 24U, 1U);
        attack(sizes[index], 136U, 1U);
        attack(sizes[index], 8U, 2U);
        attack(sizes[index], 40U, 9U);
    }
}
