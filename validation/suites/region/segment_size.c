/* Reading and changing the size of a segment. */
#include "fixture.h"

static uintptr_t variable;
static uintptr_t size;
static bool is_next_free;

THEN(Result, TwoPages)
{
    CHECK_EQUAL(variable, 2U * PAGE);
}

THEN(Result, Untouched)
{
    CHECK_EQUAL(variable, UNTOUCHED);
}

TABLE("rtems/region/get-segment-size");

SETUP()
{
    draw("a-bs-..c");
    variable = UNTOUCHED;
}

static void get_size(void)
{
    STATUS(rtems_region_get_segment_size(id, segment, POINTER_TO(variable)));
}

WHEN()
{
    observe(get_size);
}

TABLE("rtems/region/resize-segment");

SETUP()
{
    variable = UNTOUCHED;
}

GIVEN(Next, Used)
{
    draw("...s-b.c");
    is_next_free = false;
}

GIVEN(Next, Free)
{
    draw("...s-..c");
    is_next_free = true;
}

GIVEN(Size, Zero)
{
    size = 0U;
}

GIVEN(Size, OnePage)
{
    size = PAGE;
}

GIVEN(Size, TwoPages)
{
    size = PAGE + 1U;
}

GIVEN(Size, ThreePages)
{
    size = (2U * PAGE) + 1U;
}

GIVEN(Size, FourPages)
{
    size = 4U * PAGE;
}

GIVEN(Size, FivePages)
{
    size = (4U * PAGE) + 1U;
}

GIVEN(Size, Huge)
{
    size = UINTPTR_MAX;
}

static void resize(void)
{
    STATUS(rtems_region_resize_segment(id, segment, size, POINTER_TO(variable)));
}

WHEN()
{
    observe(resize);
}

THEN(Region, One)
{
    CHECK_TEXT(picture(), is_next_free ? "...s...c" : "...s.b.c");
}

THEN(Region, Two)
{
    CHECK_TEXT(picture(), is_next_free ? "...s-..c" : "...s-b.c");
}

THEN(Region, Three)
{
    CHECK_TEXT(picture(), "...s--.c");
}

THEN(Region, Four)
{
    CHECK_TEXT(picture(), "...s---c");
}
