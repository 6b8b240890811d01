#include <rtems/chain.h>

#include "fixtures/create.h"
#include "fixtures/partition.h"

#define WORD sizeof(void *)

static RTEMS_ALIGNED(2U * WORD) uint8_t area[16U * WORD];
static uint8_t *start;
static size_t size;
static uintptr_t length;
static uint count;

/* The partition hands out exactly `count` buffers of `size` bytes from `start`. */
static void check_buffers(void)
{
    void *taken = NULL;

    for (uint index = 0U; index < count; ++index) {
        CHECK_OK(rtems_partition_get_buffer(created, &taken));
        CHECK_POINTER(taken, &start[index * size]);
    }
    CHECK_STATUS(rtems_partition_get_buffer(created, &taken), RTEMS_UNSATISFIED);
    for (uint index = 0U; index < count; ++index) {
        CHECK_OK(rtems_partition_return_buffer(created, &start[index * size]));
    }
}

GIVEN(Start, Valid)
{
    start = &area[WORD];
}

GIVEN(Start, Unaligned)
{
    start = &area[WORD / 2U];
}

GIVEN(Start, Null)
{
    start = NULL;
}

GIVEN(Size, Least)
{
    size = 2U * WORD;
}

GIVEN(Size, Larger)
{
    size = 3U * WORD;
}

GIVEN(Size, Zero)
{
    size = 0U;
}

GIVEN(Size, OnePointer)
{
    size = WORD;
}

GIVEN(Size, Ragged)
{
    size = (2U * WORD) + (WORD / 2U);
}

THEN(Partitions, OneMore)
{
    uint found = 0U;

    CHECK_EQUAL(count_objects(&tested_class), objects_before + 1U);
    CHECK_EQUAL(pt_ident(name, 0U, &found), 0);
    CHECK_EQUAL(found, created);
    check_buffers();
}

THEN(Partitions, Same)
{
    CHECK_EQUAL(count_objects(&tested_class), objects_before);
    CHECK_EQUAL(created, UNTOUCHED);
}

TABLE("rtems/partition/create");

GIVEN(Length, One)
{
    length = size;
    count = 1U;
}

GIVEN(Length, Three)
{
    length = (4U * size) - 1U;
    count = 3U;
}

GIVEN(Length, Zero)
{
    length = 0U;
}

GIVEN(Length, Short)
{
    length = size - 1U;
}

GIVEN(Length, Wrapping)
{
    length = (UINTPTR_MAX - (uintptr_t)start) + 2U;
}

static void create_by_rtems(void)
{
    STATUS(rtems_partition_create(name, start, length, size, RTEMS_DEFAULT_ATTRIBUTES,
                                  POINTER_TO(created)));
}

WHEN()
{
    call_in_context(create_by_rtems);
}

TABLE("rteid/partition/create");

GIVEN(Count, One)
{
    count = 1U;
}

GIVEN(Count, Three)
{
    count = 3U;
}

GIVEN(Count, Zero)
{
    count = 0U;
}

GIVEN(Count, Overflowing)
{
    count = 0x80000001U;
}

GIVEN(Pointer, NullBytes)
{
    is_pointer_null = false;
    bytes_pointer = NULL;
}

static void create_by_rteid(void)
{
    STATUS(pt_create(name, start, count, (uint)size, 0U, POINTER_TO(created), bytes_pointer));
}

WHEN()
{
    call_in_context(create_by_rteid);
}

THEN(Bytes, Product)
{
    CHECK_EQUAL(bytes, count * size);
}

THEN(Bytes, Untouched)
{
    CHECK_EQUAL(bytes, UNTOUCHED);
}

static void check_local_and_delete(void)
{
    check_buffers();
    CHECK_STATUS(rtems_partition_ident(NAME, RTEMS_SEARCH_OTHER_NODES, &id), RTEMS_INVALID_NAME);
    CHECK_OK(rtems_partition_ident(NAME, RTEMS_SEARCH_LOCAL_NODE, &id));
    CHECK_OK(rtems_partition_delete(id));
}

CASE("rtems/partition/single-node")
{
    static const uint32_t attributes[] = {RTEMS_LOCAL, RTEMS_GLOBAL, GLOBAL, UINT32_MAX};

    start = area;
    size = 4U * WORD;
    count = 4U;
    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(attributes); ++index) {
        REQUIRE_OK(
            rtems_partition_create(NAME, area, sizeof(area), size, attributes[index], &created));
        check_local_and_delete();
        REQUIRE(pt_create(NAME, area, count, (uint)size, attributes[index], &created, &bytes) ==
                0U);
        check_local_and_delete();
    }
}

static void check_array(void *array, size_t array_size, size_t element_size)
{
    start = array;
    size = element_size;
    count = (uint)(array_size / element_size);
    REQUIRE_OK(rtems_partition_create(NAME, array, array_size, size, RTEMS_LOCAL, &created));
    check_local_and_delete();
}

CASE("rtems/partition/array-of-unions")
{
    static union {
        char flag;
        rtems_chain_node node;
    } small[7];
    static union {
        char text[37];
        rtems_chain_node node;
    } odd[5];

    check_array(small, sizeof(small), sizeof(small[0]));
    check_array(odd, sizeof(odd), sizeof(odd[0]));
}

CASE("rtems/partition/most-buffers")
{
    const uintptr_t too_long = (uintptr_t)((1ULL << 30) * 2U * WORD);

    CHECK_STATUS(rtems_partition_create(NAME, area, too_long, 2U * WORD, RTEMS_LOCAL, &created),
                 RTEMS_INVALID_SIZE);
    /* One buffer fewer is allowed, but the workspace cannot hold its bookkeeping. */
    CHECK_STATUS(
        rtems_partition_create(NAME, area, too_long - 1U, 2U * WORD, RTEMS_LOCAL, &created),
        RTEMS_TOO_MANY);
}

CASE("rtems/partition/last-address")
{
    /* A partition never touches its buffers, so no memory need be there. */
    void *const top = (void *)(UINTPTR_MAX - 255U);

    CHECK_STATUS(rtems_partition_create(NAME, top, 257U, 64U, RTEMS_LOCAL, &created),
                 RTEMS_INVALID_SIZE);
    REQUIRE_OK(rtems_partition_create(NAME, top, 256U, 64U, RTEMS_LOCAL, &created));
    CHECK_OK(rtems_partition_delete(created));
}
