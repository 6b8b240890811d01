#include "full_region.h"

#define SMALL_AREA 16384U

void *region_take(const full_region *region, uint32_t pages)
{
    void *segment = NULL;

    MUST(rtems_region_get_segment(region->id, pages * region->page_size, RTEMS_NO_WAIT, 0U,
                                  &segment));
    return segment;
}

static uint32_t largest_free(const full_region *region)
{
    Heap_Information_block information;

    MUST(rtems_region_get_free_information(region->id, &information));
    return information.Free.largest / region->page_size;
}

static void fill(full_region *region, uint32_t pages)
{
    if (pages != 0U) {
        region->fillers[region->filler_count++] = region_take(region, pages);
    }
}

void region_open(full_region *region, uint32_t bytes, uint32_t page_size, uint32_t areas)
{
    *region = (full_region){.page_size = page_size, .values = {.bytes = bytes, .areas = areas}};
    for (uint32_t area = 1U; area <= areas; area++) {
        uint8_t *const start = &arena[area * 2U * SMALL_AREA];
        const uint32_t length = (area == areas) ? bytes : SMALL_AREA;

        MUST((area == 1U)
                 ? rtems_region_create(NAME, start, length, page_size, RTEMS_PRIORITY, &region->id)
                 : rtems_region_extend(region->id, start, length));
        region->end = &start[length];
        if (area < areas) {
            fill(region, largest_free(region) - CRUMB_PAGES);
        }
    }
    region->values.pages = largest_free(region);
    region->base = region_take(region, CRUMB_PAGES + 1U);
    MUST(rtems_region_return_segment(region->id, region->base));
}

void region_leave_zone(full_region *region, uint32_t first, uint32_t pages)
{
    fill(region, first);
    void *const zone = region_take(region, pages);

    fill(region, largest_free(region));
    MUST(rtems_region_return_segment(region->id, zone));
}

uint32_t subtree_boundary(const full_region *region)
{
    const uint32_t last = region->values.pages - 80U;
    uint32_t span = 32U;

    while ((span * 4U) <= last) {
        span *= 4U;
    }
    return last - (last % span);
}

void region_close(full_region *region)
{
    for (uint32_t index = 0U; index < region->filler_count; index++) {
        MUST(rtems_region_return_segment(region->id, region->fillers[index]));
    }
    MUST(TIMED("region-delete", rtems_region_delete, region->id));
    stopwatch_report(region->values);
}
