#include <string.h>

#include "fixture.h"
#include "fixtures/create.h"

static uint8_t *start;
static uintptr_t length;
static uintptr_t page_size;

static void use_area(uint8_t *first, uintptr_t size)
{
    start = first;
    length = size;
}

static void check_unit(uintptr_t unit)
{
    uint8_t *const first = take(1U);

    CHECK((first >= start) && (&first[unit] <= &start[length]));
    CHECK_EQUAL((uintptr_t)first % unit, 0);
    CHECK_EQUAL(size_of(first), unit);
}

GIVEN(Area, Aligned)
{
    use_area(page(0), AREA_OF(PAGES));
}

GIVEN(Area, Unaligned)
{
    use_area(&page(0)[1], AREA_OF(PAGES));
}

GIVEN(Area, Null)
{
    use_area(NULL, AREA_OF(PAGES));
}

GIVEN(Area, Empty)
{
    use_area(page(0), 0U);
}

GIVEN(Area, Tiny)
{
    use_area(page(0), 16U);
}

GIVEN(Page, PowerOfTwo)
{
    page_size = PAGE;
}

GIVEN(Page, Zero)
{
    page_size = 0U;
}

GIVEN(Page, AboveLength)
{
    page_size = 16U * PAGE;
}

THEN(Regions, OneMore)
{
    uint found = 0U;

    region = created;
    CHECK_EQUAL(count_objects(&tested_class), objects_before + 1U);
    CHECK_EQUAL(rn_ident(name, &found), 0);
    CHECK_EQUAL(found, created);
    CHECK_EQUAL(information().Free.number, 1);
    CHECK_EQUAL(information().Used.number, 0);
}

THEN(Regions, Same)
{
    CHECK_EQUAL(count_objects(&tested_class), objects_before);
    CHECK_EQUAL(created, UNTOUCHED);
    check_memory_same();
}

THEN(Unit, Given)
{
    check_unit(PAGE);
}

THEN(Unit, Eight)
{
    check_unit(8U);
}

TABLE("rtems/region/create");

GIVEN(Area, Wrapping)
{
    use_area(page(0), (UINTPTR_MAX - (uintptr_t)page(0)) + AREA_OF(PAGES));
}

GIVEN(Page, Ragged)
{
    page_size = 21U;
}

GIVEN(Page, Largest)
{
    page_size = UINTPTR_MAX;
}

static void create_by_rtems(void)
{
    STATUS(rtems_region_create(name, start, length, page_size, RTEMS_DEFAULT_ATTRIBUTES,
                               POINTER_TO(created)));
}

WHEN()
{
    observe(create_by_rtems);
}

THEN(Unit, RoundedUp)
{
    check_unit(24U);
}

TABLE("rteid/region/create");

GIVEN(Page, One)
{
    page_size = 1U;
}

GIVEN(Page, Multiple)
{
    page_size = 24U;
}

GIVEN(Pointer, NullBytes)
{
    is_pointer_null = false;
    bytes_pointer = NULL;
}

static void create_by_rteid(void)
{
    STATUS(rn_create(name, start, (uint)length, (uint)page_size, 0U, POINTER_TO(created),
                     bytes_pointer));
}

WHEN()
{
    observe(create_by_rteid);
}

THEN(Bytes, Usable)
{
    void *whole = NULL;

    CHECK_AT_MOST(bytes, length);
    CHECK_EQUAL(rn_getseg(region, bytes + 1U, NOWAIT, 0U, &whole), ERR_TOOBIG);
    CHECK_EQUAL(rn_getseg(region, bytes, NOWAIT, 0U, &whole), 0);
    CHECK_EQUAL(rn_retseg(region, whole), 0);
}

THEN(Bytes, Untouched)
{
    CHECK_EQUAL(bytes, UNTOUCHED);
}

CASE("rtems/region/page-size")
{
    use_area(page(0), AREA_OF(PAGES));
    for (uintptr_t asked = 0U, unit = 8U; asked <= 300U; ++asked) {
        unit += (asked > unit) ? 8U : 0U;
        REQUIRE_OK(rtems_region_create(NAME, start, length, asked, RTEMS_FIFO, &region));
        check_unit(unit);
        clear();
    }
}

CASE("rteid/region/page-size")
{
    void *taken = NULL;

    for (uint asked = 0U, power = 1U; asked <= 1100U; ++asked) {
        const uint error = rn_create(NAME, page(0), 20U * PAGE, asked, 0U, &region, &bytes);

        CHECK_EQUAL(error, (asked == power) ? 0U : ERR_UNITSIZE);
        if (asked == power) {
            const uint unit = (power < 8U) ? 8U : power;

            CHECK_EQUAL(rn_getseg(region, 700U, NOWAIT, 0U, &taken), 0);
            CHECK_EQUAL(size_of(taken), ((700U + unit - 1U) / unit) * unit);
            clear();
            power *= 2U;
        }
    }
}

CASE("rtems/region/small-area")
{
    use_area(page(0), 200U);
    REQUIRE_OK(rtems_region_create(NAME, start, length, 8U, RTEMS_FIFO, &region));
    check_unit(8U);
    clear();
}

CASE("rtems/region/stays-inside")
{
    static uint8_t guard[PAGE];

    memset(guard, 0xa5, sizeof(guard));
    for (unsigned skew = 0U; skew < 64U; ++skew) {
        use_area(&page(0)[skew % 8U], (2U * PAGE) + (skew / 8U));
        memset(page(-1), 0xa5, 5U * PAGE);
        REQUIRE_OK(rtems_region_create(NAME, start, length, 8U, RTEMS_FIFO, &region));
        for (uint8_t *taken = take(8U); taken != NULL; taken = take(8U)) {
            memset(taken, 0, 8U);
        }
        clear();
        CHECK(memcmp(start - PAGE, guard, PAGE) == 0);
        CHECK(memcmp(start + length, guard, PAGE) == 0);
    }
}
