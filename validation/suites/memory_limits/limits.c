#include "fixtures/call.h"

#define MOST_OBJECTS 512U
#define BUFFER_SIZE (2U * sizeof(void *))

/* More than the workspace has room to keep a book of. */
#define TOO_MANY_BUFFERS (16U * 1024U)

typedef rtems_status_code (*object_maker)(unsigned index, rtems_id *created);
typedef rtems_status_code (*object_user)(rtems_id object, unsigned index);

static void *buffers[TOO_MANY_BUFFERS][2];
static RTEMS_ALIGNED(8) uint8_t areas[MOST_OBJECTS][256];

static rtems_status_code create_with_buffers(uintptr_t count, rtems_id *created)
{
    return rtems_partition_create(NAME, buffers, count * BUFFER_SIZE, BUFFER_SIZE, RTEMS_LOCAL,
                                  created);
}

static uintptr_t most_buffers(void)
{
    uintptr_t most = 0U;
    uintptr_t too_many = TOO_MANY_BUFFERS;

    while ((too_many - most) > 1U) {
        const uintptr_t count = (most + too_many) / 2U;
        const rtems_status_code status = create_with_buffers(count, &id);

        if (status == RTEMS_SUCCESSFUL) {
            REQUIRE_OK(rtems_partition_delete(id));
            most = count;
        } else {
            REQUIRE(status == RTEMS_TOO_MANY);
            too_many = count;
        }
    }
    return most;
}

CASE("rtems/partition/workspace")
{
    const uintptr_t most = most_buffers();
    rtems_id half;
    rtems_id refused = UNTOUCHED;
    uint bytes;

    REQUIRE(most > 4096U);
    CHECK_STATUS(create_with_buffers(most + 1U, &refused), RTEMS_TOO_MANY);
    CHECK_EQUAL(pt_create(NAME, buffers, (uint)most + 1U, BUFFER_SIZE, 0U, &refused, &bytes),
                ERR_OBJTFULL);
    CHECK_EQUAL(refused, UNTOUCHED);

    REQUIRE_OK(create_with_buffers(2048U, &half));
    CHECK_EQUAL(most_buffers(), most - 2048U);
    CHECK_OK(rtems_partition_delete(half));
    CHECK_EQUAL(most_buffers(), most);

    /* A stack is a known number of bytes of the workspace, so two stacks calibrate the book. */
    uintptr_t left[2];

    for (unsigned index = 0U; index < 2U; ++index) {
        rtems_id task;

        REQUIRE_OK(rtems_task_create(NAME, 1U, 8192U + (index * 4096U), RTEMS_DEFAULT_MODES,
                                     RTEMS_DEFAULT_ATTRIBUTES, &task));
        left[index] = most_buffers();
        REQUIRE_OK(rtems_task_delete(task));
    }
    CHECK_EQUAL(left[0] - left[1], 4096U / 4U);
}

static unsigned fill(object_maker make, rtems_id objects[MOST_OBJECTS])
{
    unsigned count = 0U;
    rtems_status_code status;

    while ((status = make(count, &objects[count])) == RTEMS_SUCCESSFUL) {
        ++count;
        REQUIRE(count < MOST_OBJECTS);
    }
    CHECK_STATUS(status, RTEMS_TOO_MANY);
    return count;
}

/* A book takes most of the workspace meanwhile, because a table never gives its memory back. */
static void check_unlimited(object_maker make, object_user use_and_delete)
{
    static rtems_id objects[MOST_OBJECTS];
    unsigned counts[2];
    rtems_id ballast;

    REQUIRE_OK(create_with_buffers(most_buffers() - 2048U, &ballast));
    for (unsigned round = 0U; round < 2U; ++round) {
        counts[round] = fill(make, objects);
        for (unsigned index = 0U; index < counts[round]; ++index) {
            CHECK_OK(use_and_delete(objects[index], index));
        }
    }
    CHECK_AT_LEAST(counts[0], 10);
    CHECK_AT_LEAST(counts[1], counts[0]);
    CHECK_OK(rtems_partition_delete(ballast));
}

static rtems_status_code make_region(unsigned index, rtems_id *created)
{
    return rtems_region_create(index + 1U, areas[index], sizeof(areas[0]), 8U, RTEMS_FIFO, created);
}

static rtems_status_code use_and_delete_region(rtems_id region, unsigned index)
{
    void *taken = NULL;

    CHECK_OK(rtems_region_ident(index + 1U, &id));
    CHECK_EQUAL(id, region);
    CHECK_OK(rtems_region_get_segment(region, 1U, RTEMS_NO_WAIT, 0U, &taken));
    CHECK_OK(rtems_region_return_segment(region, areas[index]));
    return rtems_region_delete(region);
}

CASE("rtems/region/unlimited")
{
    check_unlimited(make_region, use_and_delete_region);
}

static rtems_status_code make_partition(unsigned index, rtems_id *created)
{
    return rtems_partition_create(index + 1U, areas[index], sizeof(areas[0]), 128U, RTEMS_LOCAL,
                                  created);
}

static rtems_status_code use_and_delete_partition(rtems_id partition, unsigned index)
{
    void *taken = NULL;

    CHECK_OK(rtems_partition_ident(index + 1U, RTEMS_SEARCH_ALL_NODES, &id));
    CHECK_EQUAL(id, partition);
    CHECK_OK(rtems_partition_get_buffer(partition, &taken));
    CHECK_OK(rtems_partition_return_buffer(partition, areas[index]));
    return rtems_partition_delete(partition);
}

CASE("rtems/partition/unlimited")
{
    check_unlimited(make_partition, use_and_delete_partition);
}

static volatile unsigned served;

static rtems_task wait_one_tick(rtems_task_argument by_rteid)
{
    void *taken = NULL;

    CHECK_EQUAL((by_rteid != 0U) ? rn_getseg(id, 1U, 0U, 1U, &taken)
                                 : rtems_region_get_segment(id, 1U, RTEMS_WAIT, 1U, &taken),
                0);
    CHECK_OK(rtems_region_return_segment(id, taken));
    served = served + 1U;
    rtems_task_exit();
}

CASE("rtems/region/needs-clock")
{
    Heap_Information_block figures;
    void *whole = NULL;

    REQUIRE_OK(make_region(0U, &id));
    REQUIRE_OK(rtems_region_get_free_information(id, &figures));
    REQUIRE_OK(rtems_region_get_segment(id, figures.Free.largest, RTEMS_NO_WAIT, 0U, &whole));
    (void)start_task(OWN_PRIORITY - 1U, wait_one_tick, 0U);
    (void)start_task(OWN_PRIORITY - 1U, wait_one_tick, 1U);

    /* Several ticks' worth on either BSP, if there were a clock. */
    for (unsigned count = 0U; count < 300000U; ++count) {
        (void)rtems_region_get_free_information(id, &figures);
    }
    CHECK_EQUAL(served, 0);
    CHECK_OK(rtems_region_return_segment(id, whole));
    CHECK_EQUAL(served, 2);
    CHECK_OK(rtems_region_delete(id));
}
