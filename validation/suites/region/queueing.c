/* The order of the wait queue, and whom a return serves. */
#include "waiters.h"

/* First fit gives the waiters their pages in the order in which they are served. */
static const char *order_of_four(bool by_rteid)
{
    WAIT('A', .pages = 1U, .priority = 30U, .by_rteid = by_rteid);
    WAIT('B', .pages = 1U, .priority = 10U, .by_rteid = by_rteid);
    WAIT('C', .pages = 1U, .priority = 20U, .by_rteid = by_rteid);
    WAIT('D', .pages = 1U, .priority = 10U, .by_rteid = by_rteid);
    CHECK_EQUAL(
        by_rteid ? rn_retseg(region, page(0)) : rtems_region_return_segment(region, page(0)), 0);
    return picture();
}

static const char *order_after_changes(void)
{
    const rtems_id lowered = WAIT('A', .pages = 1U, .priority = 10U);

    WAIT('B', .pages = 1U, .priority = 20U);
    WAIT('C', .pages = 1U, .priority = 30U);
    set_priority(WAIT('D', .pages = 1U, .priority = 40U), 5U);
    set_priority(lowered, 20U);
    give(0);
    return picture();
}

CASE("rtems/region/fifo-order")
{
    draw_with(RTEMS_FIFO, "a---b---");
    CHECK_TEXT(order_of_four(false), "ABCDb---");
    clear_waiters();
    draw_with(RTEMS_DEFAULT_ATTRIBUTES, "a---b---");
    CHECK_TEXT(order_after_changes(), "ABCDb---");
    clear_waiters();
}

CASE("rtems/region/priority-order")
{
    draw_with(RTEMS_PRIORITY, "a---b---");
    CHECK_TEXT(order_of_four(false), "BDCAb---");
    clear_waiters();
    draw_with(RTEMS_PRIORITY, "a---b---");
    CHECK_TEXT(order_after_changes(), "DBACb---");
    clear_waiters();
}

CASE("rtems/region/other-bits")
{
    void *taken;

    draw_with(~RTEMS_PRIORITY, "a---b---");
    CHECK_TEXT(order_of_four(false), "ABCDb---");
    CHECK_STATUS(rtems_region_get_segment(region, 1U, UINT32_MAX, 1U, &taken), RTEMS_UNSATISFIED);
    WAIT('E', .pages = 4U, .other_options = ~RTEMS_NO_WAIT);
    give(4);
    CHECK_TEXT(picture(), "ABCDE---");
    clear_waiters();
    draw_with(UINT32_MAX, "a---b---");
    CHECK_TEXT(order_of_four(false), "BDCAb---");
    clear_waiters();
}

static void draw_by_rteid(uint flags, const char *wanted)
{
    uint bytes;

    wipe_memory();
    REQUIRE(rn_create(NAME, page(0), AREA_OF(PAGES), PAGE, flags, &region, &bytes) == 0U);
    draw_in_region(wanted);
}

CASE("rteid/region/queue-order")
{
    static const uint flags[] = {0U, PRIOR, GLOBAL, ~PRIOR, UINT32_MAX};

    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(flags); ++index) {
        draw_by_rteid(flags[index], "a---b---");
        CHECK_TEXT(order_of_four(true), ((flags[index] & PRIOR) != 0U) ? "BDCAb---" : "ABCDb---");
        WAIT('E', .pages = 4U, .by_rteid = true, .other_options = ~NOWAIT);
        give(4);
        CHECK_EQUAL(*page(4), 'E');
        clear_waiters();
    }
}

CASE("rtems/region/serve-in-order")
{
    draw("a---b-c-");
    WAIT('A', .pages = 1U);
    WAIT('B', .pages = 2U);
    WAIT('C', .pages = 3U);
    WAIT('D', .pages = 1U);
    give(0);
    CHECK_TEXT(picture(), "AB-.b-c-");
    give(6);
    CHECK_TEXT(picture(), "AB-.b-..");
    give(4);
    CHECK_TEXT(picture(), "AB-C--D.");
    CHECK_TEXT(finished(), "ABCD");
    clear_waiters();
}

CASE("rtems/region/newcomer")
{
    draw("a-----..");
    WAIT('A', .pages = 3U);
    WAIT('B', .pages = 1U, .priority = IDLE);
    CHECK_TEXT(picture(), "a-----B.");
    CHECK_POINTER(take(1U), page(7));
    CHECK_TEXT(finished(), "B");
    clear_waiters();
}

CASE("rteid/region/pass-over")
{
    draw_by_rteid(0U, "a--b---c");
    WAIT('A', .pages = 4U, .by_rteid = true);
    WAIT('B', .pages = 2U, .by_rteid = true);
    WAIT('C', .pages = 4U, .by_rteid = true);
    WAIT('D', .pages = 1U, .by_rteid = true);
    WAIT('E', .pages = 1U, .by_rteid = true);
    CHECK_EQUAL(rn_retseg(region, page(0)), 0);
    CHECK_TEXT(picture(), "B-Db---c");
    CHECK_EQUAL(rn_retseg(region, page(3)), 0);
    CHECK_TEXT(picture(), "B-DA---c");
    CHECK_EQUAL(rn_retseg(region, page(7)), 0);
    CHECK_TEXT(picture(), "B-DA---E");
    CHECK_TEXT(finished(), "BDAE");
    clear_waiters();
}

CASE("rteid/region/own-rule")
{
    for (unsigned choice = 0U; choice < 4U; ++choice) {
        const bool waits_by_rteid = (choice & 1U) != 0U;

        if ((choice & 2U) != 0U) {
            draw_by_rteid(0U, "abc-----");
        } else {
            draw("abc-----");
        }
        WAIT('A', .pages = 4U, .by_rteid = waits_by_rteid);
        WAIT('B', .pages = 1U, .by_rteid = waits_by_rteid);
        give(0);
        CHECK_TEXT(picture(), ".bc-----");
        CHECK_EQUAL(rn_retseg(region, page(1)), 0);
        CHECK_TEXT(picture(), "B.c-----");
        clear_waiters();
    }
}

static void free_by_return(void)
{
    CHECK_OK(rtems_region_return_segment(region, page(0)));
}

static void free_by_rteid(void)
{
    CHECK_EQUAL(rn_retseg(region, page(0)), 0);
}

static void free_by_resize(void)
{
    uintptr_t old_size;

    CHECK_OK(rtems_region_resize_segment(region, page(0), 1U, &old_size));
}

static void free_by_extension(void)
{
    CHECK_OK(rtems_region_extend(region, page(12), AREA_OF(1U)));
}

static bool preempts(call_function free_a_page, rtems_task_priority priority, rtems_mode mode)
{
    rtems_mode old;

    draw("a-------");
    WAIT('A', .pages = 1U, .priority = priority);
    REQUIRE_OK(rtems_task_mode(mode, RTEMS_PREEMPT_MASK, &old));
    free_a_page();

    const bool has_run = finished()[0] != '\0';

    REQUIRE_OK(rtems_task_mode(old, RTEMS_PREEMPT_MASK, &old));
    let_all_run();
    CHECK_TEXT(finished(), "A");
    clear_waiters();
    return has_run;
}

CASE("rtems/region/preemption")
{
    static const call_function ways[] = {free_by_return, free_by_rteid, free_by_resize,
                                         free_by_extension};

    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(ways); ++index) {
        CHECK(preempts(ways[index], OWN_PRIORITY - 1U, RTEMS_PREEMPT));
        CHECK(!preempts(ways[index], OWN_PRIORITY, RTEMS_PREEMPT));
        CHECK(!preempts(ways[index], OWN_PRIORITY + 1U, RTEMS_PREEMPT));
        CHECK(!preempts(ways[index], OWN_PRIORITY - 1U, RTEMS_NO_PREEMPT));
    }
}

CASE("rtems/region/figures-of-waits")
{
    draw("abc-----");

    const Heap_Statistics before = information().Stats;

    WAIT('A', .pages = 3U);
    give(0);
    give(1);
    give(2);
    CHECK_TEXT(finished(), "A");
    CHECK_EQUAL(information().Stats.failed_allocs - before.failed_allocs, 1);
    CHECK_EQUAL(information().Stats.allocs - before.allocs, 1);
    clear_waiters();
}
