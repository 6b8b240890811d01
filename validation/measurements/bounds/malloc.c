/* The C library's allocator, and the aligned get from a region. */
#include <cadastre/malloc.h>
#include <cadastre/region.h>
#include <malloc.h>
#include <stdlib.h>

#include "background.h"

#define SLOTS 40U
#define LARGEST 65536U

static cadastre_fault fault;

static void step(uintptr_t *slot)
{
    const uint32_t size = 1U + draw(LARGEST >> draw(14U));
    const uint32_t choice = draw(3U);

    if (*slot == 0U) {
        *slot = (choice == 0U)
                    ? TIMED("malloc", malloc, size)
                    : ((choice == 1U) ? TIMED("memalign", memalign, 1U << draw(17U), size)
                                      : TIMED("calloc", calloc, 1U, size));
    } else if (choice == 0U) {
        *slot = TIMED("realloc", realloc, *slot, size);
        NEED(malloc_usable_size((void *)*slot) >= size);
    } else {
        (void)TIMED("free", free, *slot);
        *slot = 0U;
    }
}

static void get_aligned_segments(void)
{
    rtems_id region = RTEMS_ID_NONE;
    void *segments[SLOTS];

    MUST(rtems_region_create(NAME, arena, MIB, 8U, RTEMS_FIFO, &region));
    for (uint32_t index = 0U; index < SLOTS; index++) {
        MUST(TIMED("region-get-aligned", cadastre_region_get_aligned, region, 1U + draw(999U),
                   1U << draw(14U), (uintptr_t)&segments[index]));
    }
    for (uint32_t index = 0U; index < SLOTS; index++) {
        MUST(rtems_region_return_segment(region, segments[index]));
    }
    MUST(rtems_region_delete(region));
    stopwatch_report((quantities){.pages = MIB / 8U});
}

void attack_malloc(void)
{
    uintptr_t slots[SLOTS] = {0U};
    cadastre_heap_information information;
    cadastre_block block;
    bool complete = false;

    for (uint32_t count = 0U; count < 600U; count++) {
        step(&slots[draw(SLOTS)]);
        if ((count % 64U) == 63U) {
            MUST(TIMED("malloc-check-slice", cadastre_malloc_check_slice, (uintptr_t)&complete,
                       (uintptr_t)&fault));
        }
    }
    MUST(
        TIMED("malloc-information", cadastre_malloc_get_free_information, (uintptr_t)&information));
    MUST(TIMED("malloc-next-block", cadastre_malloc_next_block, slots[0], (uintptr_t)&block));
    MUST(TIMED("malloc-check", cadastre_malloc_check, (uintptr_t)&fault));
    for (uint32_t index = 0U; index < SLOTS; index++) {
        free((void *)slots[index]);
    }
    stopwatch_report(
        (quantities){.pages = information.Stats.size / 16U, .areas = 2U, .size = LARGEST});
    get_aligned_segments();
}
