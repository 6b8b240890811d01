/* The directives that only look at a region. */
#include <string.h>

#include "fixture.h"

static Heap_Information_block figures;
static Heap_Information free_blocks;
static Heap_Information used_blocks;

static cadastre_block_visitor visitor;
static cadastre_block visited[PAGES];
static unsigned visits;

static void check_blocks(Heap_Information actual, Heap_Information expected)
{
    CHECK_EQUAL(actual.number, expected.number);
    CHECK_EQUAL(actual.largest, expected.largest * PAGE);
    CHECK_EQUAL(actual.total, expected.total * PAGE);
}

static void check_figures(Heap_Information used)
{
    check_blocks(figures.Free, free_blocks);
    check_blocks(figures.Used, used);
    CHECK_EQUAL(figures.Stats.size, PAGES * PAGE);
    CHECK_EQUAL(figures.Stats.free_size, free_blocks.total * PAGE);
    CHECK_EQUAL(figures.Stats.free_blocks, free_blocks.number);
    CHECK_EQUAL(figures.Stats.used_blocks, used_blocks.number);
}

/* Each kind is a number, and then the largest and the total in pages. */
static void draw_blocks(const char *wanted, Heap_Information free, Heap_Information used)
{
    draw(wanted);
    free_blocks = free;
    used_blocks = used;
    memset(&figures, 0x5a, sizeof(figures));
}

GIVEN(Blocks, Free)
{
    draw_blocks("........", (Heap_Information){1, 8, 8}, (Heap_Information){0, 0, 0});
}

GIVEN(Blocks, Mixed)
{
    draw_blocks(".a--..bc", (Heap_Information){2, 2, 3}, (Heap_Information){3, 3, 5});
}

GIVEN(Blocks, Used)
{
    draw_blocks("a-b-----", (Heap_Information){0, 0, 0}, (Heap_Information){2, 6, 8});
}

THEN(Result, Untouched)
{
    Heap_Information_block untouched;

    memset(&untouched, 0x5a, sizeof(untouched));
    CHECK(memcmp(&figures, &untouched, sizeof(figures)) == 0);
}

TABLE("rtems/region/get-information");

static void get_information(void)
{
    STATUS(rtems_region_get_information(id, POINTER_TO(figures)));
}

WHEN()
{
    observe(get_information);
}

THEN(Result, All)
{
    check_figures(used_blocks);
}

TABLE("rtems/region/get-free-information");

static void get_free_information(void)
{
    STATUS(rtems_region_get_free_information(id, POINTER_TO(figures)));
}

WHEN()
{
    observe(get_free_information);
}

THEN(Result, FreeOnly)
{
    check_figures((Heap_Information){0, 0, 0});
}

TABLE("inspect/region-walk");

static bool note_block(void *start, uintptr_t size, bool used, void *argument)
{
    CHECK_POINTER(argument, visited);
    REQUIRE(visits < PAGES);
    visited[visits++] = (cadastre_block){start, size, used};
    return true;
}

static bool note_two_blocks(void *start, uintptr_t size, bool used, void *argument)
{
    return note_block(start, size, used, argument) && (visits != 2U);
}

static void check_visits(unsigned count)
{
    static const int bounds[] = {0, 1, 4, 5, 8};

    CHECK_EQUAL(visits, count);
    for (unsigned index = 0U; index < count; ++index) {
        CHECK_POINTER(visited[index].start, page(bounds[index]));
        CHECK_EQUAL(visited[index].size, page(bounds[index + 1U]) - page(bounds[index]));
        CHECK_EQUAL(visited[index].used, (index == 1U) || (index == 2U));
    }
}

SETUP()
{
    draw(".a--b...");
    visits = 0U;
}

GIVEN(Visitor, Continues)
{
    visitor = note_block;
}

GIVEN(Visitor, Stops)
{
    visitor = note_two_blocks;
}

GIVEN(Visitor, Null)
{
    visitor = NULL;
}

static void walk(void)
{
    STATUS(cadastre_region_walk(id, visitor, visited));
}

WHEN()
{
    observe(walk);
}

THEN(Visits, All)
{
    check_visits(4U);
}

THEN(Visits, Two)
{
    check_visits(2U);
}

THEN(Visits, None)
{
    check_visits(0U);
}

TABLE("inspect/next-block");

static const void *after;
static cadastre_block next;

static void check_next(const void *start, unsigned pages, bool used)
{
    CHECK_POINTER(next.start, start);
    CHECK_EQUAL(next.size, pages * PAGE);
    CHECK_EQUAL(next.used, used);
}

SETUP()
{
    draw(".a--b...");
    next = (cadastre_block){NULL, 0U, false};
}

GIVEN(After, Null)
{
    after = NULL;
}

GIVEN(After, Start)
{
    after = page(1);
}

GIVEN(After, Inside)
{
    after = &page(3)[PAGE - 1U];
}

GIVEN(After, Last)
{
    after = page(5);
}

GIVEN(After, Above)
{
    after = page(12);
}

static void find_next(void)
{
    STATUS(cadastre_region_next_block(id, after, POINTER_TO(next)));
}

WHEN()
{
    observe(find_next);
}

THEN(Block, First)
{
    check_next(page(0), 1U, false);
}

THEN(Block, Following)
{
    check_next(page(4), 1U, true);
}

THEN(Block, Untouched)
{
    check_next(NULL, 0U, false);
}

static volatile bool has_urgent_task_run;

static rtems_task run_urgent_task(rtems_task_argument unused)
{
    (void)unused;
    (void)rtems_task_suspend(RTEMS_SELF);
    has_urgent_task_run = true;
    rtems_task_exit();
}

static bool meddle(void *start, uintptr_t size, bool used, void *urgent_task)
{
    (void)size;
    if (used) {
        CHECK_STATUS(rtems_region_return_segment(region, start), RTEMS_CALLED_FROM_ISR);
        CHECK_STATUS(cadastre_region_walk(region, meddle, urgent_task), RTEMS_CALLED_FROM_ISR);
        CHECK_STATUS(rtems_task_wake_after(1U), RTEMS_CALLED_FROM_ISR);
        CHECK_OK(rtems_region_ident(NAME, &id));
        CHECK_OK(rtems_task_resume(*(rtems_id *)urgent_task));
    }
    CHECK(!has_urgent_task_run);
    return true;
}

CASE("inspect/visitor-context")
{
    rtems_id urgent_task = start_task(OWN_PRIORITY - 1U, run_urgent_task, 0U);

    draw("..a--...");
    CHECK_OK(cadastre_region_walk(region, meddle, &urgent_task));
    CHECK(has_urgent_task_run);
    CHECK_TEXT(picture(), "..a--...");
    clear();
}
