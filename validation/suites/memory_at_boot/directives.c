#include <cadastre/inspect.h>
#include <rteid/memory.h>
#include <rtems.h>

#include "harness/validation.h"

#define NAME rtems_build_name('B', 'O', 'O', 'T')
#define PAGE 256U

static RTEMS_ALIGNED(PAGE) uint8_t area[16][PAGE];
static rtems_id id;
static rtems_id found;
static void *taken;

/* Of four pages. */
static void create_region(void)
{
    REQUIRE_OK(rtems_region_create(NAME, area, 5U * PAGE, PAGE, RTEMS_PRIORITY, &id));
}

CASE("rtems/region/initialization")
{
    Heap_Information_block figures;
    uintptr_t size = 0U;

    create_region();
    CHECK_OK(rtems_region_ident(NAME, &found));
    CHECK_EQUAL(found, id);
    CHECK_OK(rtems_region_extend(id, area[8], 8U * PAGE));
    CHECK_OK(rtems_region_get_segment(id, 5U * PAGE, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &taken));
    CHECK_POINTER(taken, area[8]);
    CHECK_OK(rtems_region_resize_segment(id, taken, 6U * PAGE, &size));
    CHECK_OK(rtems_region_get_segment_size(id, taken, &size));
    CHECK_EQUAL(size, 6U * PAGE);
    CHECK_OK(rtems_region_get_information(id, &figures));
    CHECK_EQUAL(figures.Used.total, 6U * PAGE);
    CHECK_OK(rtems_region_return_segment(id, taken));
    CHECK_OK(rtems_region_get_free_information(id, &figures));
    CHECK_EQUAL(figures.Free.total, 11U * PAGE);
    CHECK_OK(rtems_region_delete(id));
}

CASE("rtems/region/no-wait-in-initialization")
{
    void *refused = &refused;

    create_region();
    REQUIRE_OK(rtems_region_get_segment(id, 4U * PAGE, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &taken));
    for (rtems_interval timeout = 0U; timeout <= 1U; ++timeout) {
        CHECK_STATUS(rtems_region_get_segment(id, 1U, RTEMS_WAIT, timeout, &refused),
                     RTEMS_UNSATISFIED);
        CHECK_EQUAL(rn_getseg(id, 1U, 0U, timeout, &refused), ERR_NOSEG);
        CHECK_POINTER(refused, NULL);
    }
    /* A request that had stayed in the queue would now be served, and stop the deletion. */
    CHECK_OK(rtems_region_return_segment(id, taken));
    CHECK_OK(rtems_region_delete(id));
}

CASE("rtems/partition/initialization")
{
    REQUIRE_OK(rtems_partition_create(NAME, area, sizeof(area), PAGE, RTEMS_LOCAL, &id));
    CHECK_OK(rtems_partition_ident(NAME, RTEMS_SEARCH_ALL_NODES, &found));
    CHECK_EQUAL(found, id);
    CHECK_OK(rtems_partition_get_buffer(id, &taken));
    CHECK_POINTER(taken, area[0]);
    CHECK_OK(rtems_partition_return_buffer(id, taken));
    CHECK_OK(rtems_partition_delete(id));
}

CASE("rteid/initialization")
{
    uint bytes = 0U;

    CHECK_EQUAL(rn_create(NAME, area, sizeof(area), PAGE, 0U, &id, &bytes), 0);
    CHECK_EQUAL(rn_ident(NAME, &found), 0);
    CHECK_EQUAL(rn_getseg(found, bytes, 0U, 0U, &taken), 0);
    CHECK_EQUAL(rn_retseg(id, area[0]), 0);
    CHECK_EQUAL(rn_delete(id), 0);

    CHECK_EQUAL(pt_create(NAME, area, 16U, PAGE, 0U, &id, &bytes), 0);
    CHECK_EQUAL(pt_ident(NAME, 0U, &found), 0);
    CHECK_EQUAL(pt_getbuf(found, &taken), 0);
    CHECK_EQUAL(pt_retbuf(id, area[0]), 0);
    CHECK_EQUAL(pt_delete(id), 0);
}

static bool add_up(void *start, uintptr_t size, bool used, void *total)
{
    (void)start;
    (void)used;
    *(uintptr_t *)total += size;
    return true;
}

CASE("inspect/initialization")
{
    cadastre_fault fault;
    uintptr_t total = 0U;

    create_region();
    CHECK_OK(cadastre_region_walk(id, add_up, &total));
    CHECK_EQUAL(total, 4U * PAGE);
    CHECK_OK(cadastre_region_check(id, &fault));
    CHECK_OK(rtems_region_delete(id));

    REQUIRE_OK(rtems_partition_create(NAME, area, sizeof(area), PAGE, RTEMS_LOCAL, &id));
    CHECK_OK(cadastre_partition_check(id, &fault));
    CHECK_OK(rtems_partition_delete(id));
}
