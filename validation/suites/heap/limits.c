/* Limits with 32-bit addresses. Pages are never touched, so only the bookkeeping must be RAM. */
#include "heap/support.h"

#define MIB 0x100000U

static uint8_t memory[16U * MIB] RTEMS_ALIGNED(16384);

static uintptr_t overhead(uintptr_t pages)
{
    const uintptr_t full_chunks = pages / 32U;
    uintptr_t power = 4U;

    while ((3U * power) < full_chunks) {
        power *= 4U;
    }
    return 56U + (16U * full_chunks) + (16U * ((power + full_chunks + 3U) / 4U));
}

static uintptr_t usable(uintptr_t length, uintptr_t page_size)
{
    const rtems_id region = create_region((uintptr_t)memory, length, page_size);
    const uintptr_t size = information_of(region).Free.largest;

    REQUIRE_OK(rtems_region_delete(region));
    return size;
}

CASE("heap/sizing/on-leon3")
{
    for (uintptr_t pages = 2U; pages < 30000U; pages += 1U + (pages / 100U)) {
        CHECK_EQUAL(usable((16U * pages) + overhead(pages), 16U), 16U * pages);
        CHECK_EQUAL(usable((16U * pages) + overhead(pages) - 1U, 16U), 16U * (pages - 1U));
    }
    /* The examples in the manual. */
    CHECK_EQUAL(usable(80U, 8U), 8U);
    CHECK_EQUAL(usable(65536U, 8U), 59784U);
    CHECK_EQUAL(usable(65536U, 32U), 63968U);
    CHECK_EQUAL(usable(65536U, 256U), 65280U);
    CHECK_EQUAL(usable(MIB, 32U), 1024416U);
}

/* Takes an empty area that ends at limit as two segments, and gives them back. */
static void use_to_the_end(rtems_id region, uintptr_t limit, uintptr_t page_size)
{
    const uintptr_t capacity = information_of(region).Free.largest;
    void *segment = NULL;
    uintptr_t size = 0U;

    CHECK_STATUS(rtems_region_get_segment(region, capacity + 1U, RTEMS_WAIT, 0, &segment),
                 RTEMS_INVALID_SIZE);
    CHECK_STATUS(rtems_region_get_segment(region, UINTPTR_MAX, RTEMS_WAIT, 0, &segment),
                 RTEMS_INVALID_SIZE);
    segment = get_segment(region, capacity - page_size);
    CHECK_POINTER(segment, limit - capacity);
    CHECK_STATUS(rtems_region_resize_segment(region, segment, UINTPTR_MAX, &size),
                 RTEMS_UNSATISFIED);
    CHECK_EQUAL(size, capacity - page_size);
    CHECK_POINTER(get_segment(region, 1U), limit - page_size);
    CHECK_STATUS(rtems_region_return_segment(region, (void *)limit), RTEMS_INVALID_ADDRESS);
    CHECK_STATUS(rtems_region_return_segment(region, (void *)UINTPTR_MAX), RTEMS_INVALID_ADDRESS);
    CHECK_OK(rtems_region_return_segment(region, segment));
    CHECK_OK(rtems_region_return_segment(region, (void *)(limit - page_size)));
    CHECK_EQUAL(information_of(region).Free.largest, capacity);
    require_sound(region);
}

CASE("heap/limits/on-leon3")
{
    const uintptr_t start = (uintptr_t)memory;
    const uintptr_t longest = 8U << 28;
    const uintptr_t top = 0U - MIB;
    rtems_id region = 0;

    CHECK_STATUS(rtems_region_create(1, memory, longest + 1U, 8U, 0, &region), RTEMS_INVALID_SIZE);
    CHECK_STATUS(rtems_region_create(1, memory, 0U - start, 64U, 0, &region), RTEMS_INVALID_SIZE);
    CHECK_STATUS(rtems_region_create(1, (void *)(UINTPTR_MAX - 60U), 60U, 8U, 0, &region),
                 RTEMS_INVALID_SIZE);
    CHECK_STATUS(rtems_region_create(1, memory, MIB, 0x80000000U, 0, &region), RTEMS_INVALID_SIZE);

    /* Over a gibibyte in 2^24 pages, whose bookkeeping takes most of the array. */
    region = create_region(64U, (start + sizeof(memory)) - 64U, 64U);
    CHECK_AT_LEAST(information_of(region).Free.largest, 64U << 24);
    use_to_the_end(region, 64U + information_of(region).Free.largest, 64U);
    REQUIRE_OK(rtems_region_delete(region));

    region = create_region(start, 4096U, 8U);
    CHECK_STATUS(rtems_region_extend(region, &memory[4096], longest + 1U), RTEMS_INVALID_ADDRESS);
    CHECK_STATUS(rtems_region_extend(region, (void *)top, MIB), RTEMS_INVALID_ADDRESS);
    REQUIRE_OK(rtems_region_delete(region));

    /* The second area has its book at the bottom, since at the top it would cost a page. */
    region = create_region(start - (2U * MIB), (2U * MIB) + 1024U, MIB);
    void *const lower = get_segment(region, information_of(region).Free.largest);

    REQUIRE_OK(rtems_region_extend(region, &memory[2048], top - (start + 2048U)));
    CHECK_AT_LEAST(information_of(region).Free.largest, 0xB0000000U);
    use_to_the_end(region, top, MIB);
    CHECK_OK(rtems_region_return_segment(region, lower));
    REQUIRE_OK(rtems_region_delete(region));
}
