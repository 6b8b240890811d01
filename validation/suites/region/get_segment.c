#include "fixture.h"

static uintptr_t size;
static bool is_waiting;
static rtems_interval timeout;
static void *variable;
static rtems_id peer;
static volatile bool has_peer_run;

/* Of the caller's priority, so it runs only if the caller blocks or yields. */
static rtems_task run_peer(rtems_task_argument unused)
{
    (void)unused;
    has_peer_run = true;
    if (timeout == RTEMS_NO_TIMEOUT) {
        give(0);
        give(2);
        give(7);
    }
    (void)rtems_task_suspend(RTEMS_SELF);
}

static void start_peer(void)
{
    has_peer_run = false;
    peer = start_task(OWN_PRIORITY, run_peer, 0U);
}

SETUP()
{
    draw("a.b-...c");
    variable = &variable;
    start_peer();
}

GIVEN(Size, Zero)
{
    size = 0U;
}

GIVEN(Size, OneByte)
{
    size = 1U;
}

GIVEN(Size, Largest)
{
    size = 3U * PAGE;
}

GIVEN(Size, Blocked)
{
    size = (3U * PAGE) + 1U;
}

GIVEN(Size, Whole)
{
    size = PAGES * PAGE;
}

GIVEN(Size, TooBig)
{
    size = (PAGES * PAGE) + 1U;
}

GIVEN(Size, Huge)
{
    size = UINTPTR_MAX;
}

GIVEN(Option, NoWait)
{
    is_waiting = false;
    timeout = 2U;
}

GIVEN(Option, Timeout)
{
    is_waiting = true;
    timeout = 2U;
}

GIVEN(Option, Forever)
{
    is_waiting = true;
    timeout = RTEMS_NO_TIMEOUT;
}

THEN(Result, Low)
{
    CHECK_POINTER(variable, page(1));
    CHECK_TEXT(picture(), "a?b-...c");
}

THEN(Result, High)
{
    CHECK_POINTER(variable, page(4));
    CHECK_TEXT(picture(), "a.b-?--c");
}

THEN(Result, Awaited)
{
    CHECK_POINTER(variable, page(0));
    CHECK_TEXT(picture(), (size == (PAGES * PAGE)) ? "?-------" : "?---....");
}

THEN(Result, Nothing)
{
    CHECK_POINTER(variable, is_pointer_null ? &variable : NULL);
    check_same_but_failures();
}

THEN(Caller, Runs)
{
    CHECK(!has_peer_run);
}

THEN(Caller, Blocks)
{
    CHECK(has_peer_run);
}

TEARDOWN()
{
    REQUIRE_OK(rtems_task_delete(peer));
    clear();
}

TABLE("rtems/region/get-segment");

static void get_by_rtems(void)
{
    STATUS(rtems_region_get_segment(id, size, is_waiting ? RTEMS_WAIT : RTEMS_NO_WAIT, timeout,
                                    POINTER_TO(variable)));
}

WHEN()
{
    observe(get_by_rtems);
}

TABLE("rteid/region/getseg");

static void get_by_rteid(void)
{
    STATUS(rn_getseg(id, (uint)size, is_waiting ? 0U : NOWAIT, timeout, POINTER_TO(variable)));
}

WHEN()
{
    observe(get_by_rteid);
}

CASE("rtems/region/no-header")
{
    static RTEMS_ALIGNED(PAGE) uint8_t area[256U * PAGE];
    uintptr_t count = 0U;

    REQUIRE_OK(rtems_region_create(NAME, area, sizeof(area), PAGE, RTEMS_FIFO, &region));

    const uintptr_t in_one = size_of(take(information().Free.largest));

    give_all();
    while (take(PAGE) != NULL) {
        ++count;
    }
    CHECK_EQUAL(count * PAGE, in_one);
    CHECK_AT_LEAST(count, 250);
    FIGURE("segments of 256 bytes", count, "in 64 KiB");
    clear();
}

CASE("rtems/region/keeps-processor")
{
    Heap_Information_block figures;
    uint bytes;

    timeout = 1U;
    start_peer();
    draw("a.b-...c");
    CHECK_OK(rtems_region_ident(NAME, &id));
    CHECK_OK(rtems_region_extend(id, page(12), AREA_OF(4U)));
    CHECK_OK(rtems_region_resize_segment(id, page(2), 1U, &size));
    CHECK_OK(rtems_region_get_segment_size(id, page(2), &size));
    CHECK_OK(rtems_region_get_information(id, &figures));
    CHECK_OK(rtems_region_get_free_information(id, &figures));
    clear();
    CHECK_EQUAL(rn_create(NAME, page(0), AREA_OF(PAGES), PAGE, 0U, &id, &bytes), 0);
    CHECK_EQUAL(rn_ident(NAME, &id), 0);
    CHECK_EQUAL(rn_getseg(id, 1U, 0U, 0U, &variable), 0);
    CHECK_EQUAL(rn_retseg(id, variable), 0);
    CHECK_EQUAL(rn_delete(id), 0);
    CHECK(!has_peer_run);

    CHECK_OK(rtems_task_wake_after(RTEMS_YIELD_PROCESSOR));
    CHECK(has_peer_run);
    CHECK_OK(rtems_task_delete(peer));
}
