#include <rtems.h>

#include "harness/validation.h"

#define BUFFERS 4U

static RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT) unsigned char area[BUFFERS][32];
static rtems_id partition;
static unsigned free_before;
static rtems_id id;
static void *variable;
static void **buffer;

static rtems_id create(void)
{
    rtems_id created = 0U;

    REQUIRE_OK(rtems_partition_create(rtems_build_name('P', 'A', 'R', 'T'), area, sizeof(area),
                                      sizeof(area[0]), RTEMS_DEFAULT_ATTRIBUTES, &created));
    return created;
}

static unsigned take_all(void)
{
    unsigned taken = 0U;
    void *next;

    while (rtems_partition_get_buffer(partition, &next) == RTEMS_SUCCESSFUL) {
        ++taken;
        REQUIRE(taken <= BUFFERS);
    }
    return taken;
}

TABLE("rtems/partition/get-buffer");

SETUP()
{
    partition = create();
    variable = &variable;
}

GIVEN(Stock, Fresh)
{
    free_before = BUFFERS;
}

GIVEN(Stock, Recycled)
{
    (void)take_all();
    REQUIRE_OK(rtems_partition_return_buffer(partition, area[2]));
    REQUIRE_OK(rtems_partition_return_buffer(partition, area[1]));
    free_before = 2U;
}

GIVEN(Stock, Empty)
{
    (void)take_all();
    free_before = 0U;
}

GIVEN(Id, Valid)
{
    id = partition;
}

GIVEN(Id, Deleted)
{
    static RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT) unsigned char other[32];

    REQUIRE_OK(rtems_partition_create(rtems_build_name('G', 'O', 'N', 'E'), other, sizeof(other),
                                      sizeof(other), RTEMS_DEFAULT_ATTRIBUTES, &id));
    REQUIRE_OK(rtems_partition_delete(id));
}

GIVEN(Id, Task)
{
    id = rtems_task_self();
}

GIVEN(Id, Zero)
{
    id = 0U;
}

GIVEN(Buffer, Valid)
{
    buffer = &variable;
}

GIVEN(Buffer, Null)
{
    buffer = NULL;
}

WHEN()
{
    STATUS(rtems_partition_get_buffer(id, buffer));
}

THEN(Result, Lowest)
{
    CHECK_POINTER(variable, area[0]);
}

THEN(Result, Oldest)
{
    CHECK_POINTER(variable, area[2]);
}

THEN(Result, Untouched)
{
    CHECK_POINTER(variable, &variable);
}

THEN(Free, OneFewer)
{
    CHECK_EQUAL(take_all(), free_before - 1U);
}

THEN(Free, Same)
{
    CHECK_EQUAL(take_all(), free_before);
}

TEARDOWN()
{
    (void)take_all();
    for (unsigned index = 0U; index < BUFFERS; ++index) {
        REQUIRE_OK(rtems_partition_return_buffer(partition, area[index]));
    }
    REQUIRE_OK(rtems_partition_delete(partition));
}
