#include "fixture.h"

GIVEN(Neighbours, Used)
{
    draw("a-bs-cd-");
}

GIVEN(Neighbours, FreeBelow)
{
    draw("a-.s-cd-");
}

GIVEN(Neighbours, FreeAbove)
{
    draw("a-bs-.d-");
}

GIVEN(Neighbours, Free)
{
    draw("a-.s-.d-");
}

THEN(Region, Alone)
{
    CHECK_TEXT(picture(), "a-b..cd-");
}

THEN(Region, JoinedBelow)
{
    CHECK_TEXT(picture(), "a-...cd-");
}

THEN(Region, JoinedAbove)
{
    CHECK_TEXT(picture(), "a-b...d-");
}

THEN(Region, JoinedBoth)
{
    CHECK_TEXT(picture(), "a-....d-");
}

TABLE("rtems/region/return-segment");

static void return_by_rtems(void)
{
    STATUS(rtems_region_return_segment(id, segment));
}

WHEN()
{
    observe(return_by_rtems);
}

TABLE("rteid/region/retseg");

static void return_by_rteid(void)
{
    STATUS(rn_retseg(id, segment));
}

WHEN()
{
    observe(return_by_rteid);
}

CASE("rtems/region/wrong-return")
{
    rtems_id other;
    void *foreign;

    draw("a-..b--.");
    REQUIRE_OK(create_spare(OTHER_NAME, &other));
    REQUIRE_OK(rtems_region_get_segment(other, 1U, RTEMS_NO_WAIT, 0U, &foreign));

    /* Every word looks like the header of a small used block in a boundary-tag heap. */
    for (uintptr_t *word = (uintptr_t *)page(0); word < (uintptr_t *)page(PAGES); ++word) {
        *word = 17U;
    }
    remember();
    for (uint8_t *address = page(-1); address < page(PAGES + 2U); ++address) {
        if ((address != page(0)) && (address != page(4))) {
            CHECK_STATUS(rtems_region_return_segment(region, address), RTEMS_INVALID_ADDRESS);
        }
    }
    CHECK_STATUS(rtems_region_return_segment(region, NULL), RTEMS_INVALID_ADDRESS);
    CHECK_STATUS(rtems_region_return_segment(region, (void *)UINTPTR_MAX), RTEMS_INVALID_ADDRESS);
    CHECK_STATUS(rtems_region_return_segment(region, foreign), RTEMS_INVALID_ADDRESS);
    check_same();
    CHECK_OK(rtems_region_return_segment(other, foreign));
    clear();
}
