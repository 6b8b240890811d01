#include "fixture.h"

#define ADDED AREA_OF(4U)

static uint8_t *start;
static uintptr_t length;

static void add(uint8_t *first, uintptr_t size)
{
    start = first;
    length = size;
}

static void check_segment(int number, char label, uintptr_t pages)
{
    CHECK_EQUAL(*page(number), label);
    CHECK_EQUAL(size_of(page(number)), pages * PAGE);
}

static void check_segments_and_return_them(void)
{
    check_segment(0, 'a', 1U);
    check_segment(3, 'b', 5U);
    CHECK_EQUAL(information().Used.number, 2);
    give_all();
}

TABLE("rtems/region/extend");

SETUP()
{
    draw("a..b----");
}

GIVEN(Area, Above)
{
    add(page(12), ADDED);
}

GIVEN(Area, Below)
{
    add(page(-8), ADDED);
}

GIVEN(Area, Unaligned)
{
    add(&page(12)[-1], ADDED + 2U);
}

GIVEN(Area, TouchesEnd)
{
    add(page(9), ADDED);
}

GIVEN(Area, TouchesStart)
{
    add(page(-5), ADDED);
}

GIVEN(Area, Null)
{
    add(NULL, ADDED);
}

GIVEN(Area, Empty)
{
    add(page(9), 0U);
}

GIVEN(Area, Tiny)
{
    add(page(12), 1U);
}

GIVEN(Area, Wrapping)
{
    add(page(12), (UINTPTR_MAX - (uintptr_t)page(12)) + ADDED);
}

GIVEN(Area, OverlapsEnd)
{
    add(&page(9)[-1], ADDED);
}

GIVEN(Area, OverlapsStart)
{
    add(page(-5), ADDED + 1U);
}

GIVEN(Area, Inside)
{
    add(page(3), ADDED);
}

GIVEN(Area, Covering)
{
    add(page(-5), 20U * PAGE);
}

static void extend(void)
{
    STATUS(rtems_region_extend(id, start, length));
}

WHEN()
{
    observe(extend);
}

THEN(Region, TwoAreas)
{
    check_segments_and_return_them();
    CHECK_EQUAL(information().Free.number, 2);
    CHECK_POINTER(take(PAGES * PAGE), page(0));

    const uint8_t *const added = take(4U * PAGE);

    CHECK((added >= start) && (&added[4U * PAGE] <= &start[length]));
}

THEN(Region, Merged)
{
    /* One set of bookkeeping serves both, so a page more than 8 + 4 is free. */
    check_segments_and_return_them();
    CHECK_EQUAL(information().Free.number, 1);
    CHECK(take(13U * PAGE) != NULL);
}

CASE("rtems/region/extend-bridges")
{
    draw("a..b----");
    REQUIRE_OK(rtems_region_extend(region, page(12), ADDED));
    REQUIRE(take(3U * PAGE) == page(12));
    *page(12) = 'c';
    CHECK_TEXT(picture(), "a..b---- c--.");

    CHECK_OK(rtems_region_extend(region, page(9), 3U * PAGE));
    CHECK_TEXT(picture(), "a..b----....c--.");
    give_all();
    CHECK_POINTER(take(16U * PAGE), page(0));
    clear();
}

static void draw_three_areas(void)
{
    draw("a-b--...");
    REQUIRE_OK(rtems_region_extend(region, page(12), AREA_OF(5U)));
    REQUIRE_OK(rtems_region_extend(region, page(-8), AREA_OF(2U)));
}

CASE("rtems/region/extend-lowest-first")
{
    draw_three_areas();
    CHECK_POINTER(take(4U * PAGE), page(12));
    CHECK_POINTER(take(1U), page(-8));
    CHECK_POINTER(take(2U * PAGE), page(5));
    CHECK_POINTER(take(1U), page(-7));
    CHECK_POINTER(take(1U), page(7));
    CHECK_POINTER(take(1U), page(16));
    CHECK_POINTER(take(1U), NULL);
    clear();
}

CASE("rtems/region/gaps")
{
    draw_three_areas();
    CHECK_TEXT(picture(), ".. a-b--... .....");
    CHECK_EQUAL(information().Used.number, 2);
    CHECK_EQUAL(information().Used.total, 5U * PAGE);
    CHECK_EQUAL(information().Free.number, 3);
    give_all();
    CHECK_EQUAL(information().Used.number, 0);
    CHECK_OK(rtems_region_delete(region));
    clear();
}

CASE("rtems/region/above-every-area")
{
    void *taken = NULL;

    draw_three_areas();
    CHECK_STATUS(rtems_region_get_segment(region, (PAGES * PAGE) + 1U, RTEMS_WAIT, 1U, &taken),
                 RTEMS_INVALID_SIZE);
    CHECK_STATUS(rtems_region_get_segment(region, PAGES * PAGE, RTEMS_WAIT, 1U, &taken),
                 RTEMS_TIMEOUT);
    clear();
}

CASE("rtems/region/figures-of-areas")
{
    REQUIRE_OK(rtems_region_create(NAME, page(0), AREA_OF(PAGES), PAGE, RTEMS_FIFO, &region));
    REQUIRE(take(6U * PAGE) == page(0));
    REQUIRE_OK(rtems_region_extend(region, page(12), AREA_OF(5U)));
    REQUIRE_OK(rtems_region_extend(region, page(-8), AREA_OF(1U)));
    REQUIRE(take(3U * PAGE) == page(12));
    REQUIRE_OK(rtems_region_extend(region, page(18), 2U * PAGE));
    REQUIRE(take(2U * PAGE) == page(6));

    const Heap_Information_block figures = information();

    CHECK_EQUAL(figures.Free.number, 2);
    CHECK_EQUAL(figures.Free.largest, 4U * PAGE);
    CHECK_EQUAL(figures.Free.total, 5U * PAGE);
    CHECK_EQUAL(figures.Used.number, 3);
    CHECK_EQUAL(figures.Used.largest, 6U * PAGE);
    CHECK_EQUAL(figures.Used.total, 11U * PAGE);
    CHECK_EQUAL(figures.Stats.lifetime_allocated, 11U * PAGE);
    CHECK_EQUAL(figures.Stats.lifetime_freed, 0);
    CHECK_EQUAL(figures.Stats.size, 16U * PAGE);
    CHECK_EQUAL(figures.Stats.free_size, 5U * PAGE);
    CHECK_EQUAL(figures.Stats.min_free_size, 2U * PAGE);
    CHECK_EQUAL(figures.Stats.free_blocks, 2);
    CHECK_EQUAL(figures.Stats.max_free_blocks, 3);
    CHECK_EQUAL(figures.Stats.used_blocks, 3);
    CHECK_EQUAL(figures.Stats.max_search, 3);
    CHECK_EQUAL(figures.Stats.searches, 1 + 3 + 2);
    CHECK_EQUAL(figures.Stats.allocs, 3);
    CHECK_EQUAL(figures.Stats.frees, 0);
    clear();
}
