#include "harness/validation.h"
#include "kernel_limits/drivers.h"

CASE("kernel/configuration/init-defaults")
{
    rtems_task_priority priority = 0;
    rtems_mode mode = 0;
    rtems_id id = 0;

    CHECK_OK(rtems_task_ident(rtems_build_name('U', 'I', '1', ' '), RTEMS_SEARCH_ALL_NODES, &id));
    CHECK_EQUAL(rtems_task_self(), id);
    CHECK_OK(rtems_task_set_priority(RTEMS_SELF, RTEMS_CURRENT_PRIORITY, &priority));
    CHECK_EQUAL(priority, 1);
    CHECK_OK(rtems_task_mode(0, RTEMS_CURRENT_MODE, &mode));
    CHECK_EQUAL(mode, RTEMS_NO_PREEMPT);
}

CASE("kernel/configuration/drivers")
{
    CHECK_TEXT(boot.steps, "PETI");
}

CASE("kernel/configuration/drivers-cannot-wait")
{
    CHECK_STATUS(boot.sleep, RTEMS_INCORRECT_STATE);
    CHECK_STATUS(boot.yield, RTEMS_INCORRECT_STATE);
    CHECK_STATUS(boot.mode, RTEMS_INCORRECT_STATE);
    CHECK_STATUS(boot.receive, RTEMS_UNSATISFIED);
    CHECK_STATUS(boot.suspend, RTEMS_INVALID_ID);
}

CASE("kernel/configuration/most-objects")
{
    /* The book of a partition is elsewhere, so these may share their buffer. */
    static void *buffer[2];
    uint32_t count = 0;
    rtems_id id = 0;

    while (rtems_partition_create(1, buffer, sizeof(buffer), sizeof(buffer), 0, &id) ==
           RTEMS_SUCCESSFUL) {
        count++;
    }
    CHECK_EQUAL(count, 65535);
    CHECK_EQUAL(id, 0x2a01ffff);
    for (; count != 0; count--) {
        CHECK_OK(rtems_partition_delete(rtems_build_id(2, 5, 1, count)));
    }
}

static rtems_id hogs[256];
static size_t hog_count;

/* Takes the whole workspace, as the books of ever smaller partitions. */
static uint32_t fill_workspace(void)
{
    const size_t size = 2 * sizeof(void *);
    uint32_t words = 0;

    for (uint32_t buffers = 1U << 22; buffers != 0; buffers /= 2) {
        while (rtems_partition_create(1, (void *)0x1000, buffers * size, size, 0,
                                      &hogs[hog_count]) == RTEMS_SUCCESSFUL) {
            REQUIRE(++hog_count < RTEMS_ARRAY_SIZE(hogs));
            words += buffers;
        }
    }
    return words;
}

static void empty_workspace(void)
{
    while (hog_count != 0) {
        CHECK_OK(rtems_partition_delete(hogs[--hog_count]));
    }
}

static void handler(void *unused)
{
    (void)unused;
}

CASE("kernel/configuration/workspace-full")
{
    const uint32_t room = fill_workspace();
    rtems_id id = 0;

    CHECK_STATUS(rtems_task_create(1, 9, 0, 0, 0, &id), RTEMS_UNSATISFIED);
    CHECK_STATUS(rtems_interrupt_handler_install(3, "", 0, handler, NULL), RTEMS_NO_MEMORY);
    empty_workspace();
    CHECK_EQUAL(fill_workspace(), room);
    empty_workspace();
    CHECK_OK(rtems_interrupt_handler_install(3, "", 0, handler, NULL));
}

CASE("kernel/configuration/unlimited")
{
    enum {
        MOST = 1024,
        SPARE_BUFFERS = 16384
    };
    static uint8_t areas[MOST + 1][256];
    static rtems_id ids[MOST + 1];
    const size_t size = 2 * sizeof(void *);
    rtems_status_code status = RTEMS_SUCCESSFUL;
    uint32_t count = 0;
    rtems_id id = 0;

    /* Leaves 64 KiB. */
    REQUIRE_OK(rtems_partition_create(1, (void *)0x1000, SPARE_BUFFERS * size, size, 0, &id));
    fill_workspace();
    CHECK_OK(rtems_partition_delete(id));
    while (status == RTEMS_SUCCESSFUL && count < MOST) {
        status = rtems_region_create(count + 1, areas[count], sizeof(areas[0]), 8, 0, &ids[count]);
        count += status == RTEMS_SUCCESSFUL;
    }
    CHECK_STATUS(status, RTEMS_TOO_MANY);
    CHECK_AT_LEAST(count, 5 * 8);
    empty_workspace();
    CHECK_OK(rtems_region_create(count + 1, areas[count], sizeof(areas[0]), 8, 0, &ids[count]));
    for (uint32_t index = 0; index <= count; index++) {
        CHECK_OK(rtems_region_ident(index + 1, &id));
        CHECK_EQUAL(id, 0x32010001 + index);
        CHECK_EQUAL(ids[index], id);
        CHECK_OK(rtems_region_delete(id));
    }
}
