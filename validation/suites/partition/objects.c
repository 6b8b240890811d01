/* Partitions as objects: their names, their ids and their deletion. */
#include "fixtures/partition.h"

#define FIRST_ID 0x2a010001U

static rtems_name name;
static uint32_t node;
static rtems_id region;
static rtems_id found;

SETUP()
{
    name = NAME;
    found = UNTOUCHED;
}

GIVEN(Name, Unique)
{
    REQUIRE_OK(create_spare(OTHER_NAME, &id));
    create_partition();
}

GIVEN(Name, Shared)
{
    for (unsigned count = 0U; count < MOST_PARTITIONS; ++count) {
        REQUIRE_OK(create_spare(NAME, &id));
    }
    REQUIRE_OK(rtems_partition_delete(FIRST_ID));
    create_partition();
    REQUIRE(partition == FIRST_ID);
}

GIVEN(Name, Deleted)
{
    REQUIRE_OK(create_spare(NAME, &id));
    REQUIRE_OK(rtems_partition_delete(id));
}

GIVEN(Name, Foreign)
{
    static uint8_t area[512];

    REQUIRE_OK(rtems_region_create(NAME, area, sizeof(area), 8U, RTEMS_FIFO, &region));
}

GIVEN(Name, Zero)
{
    uint bytes;

    name = 0U;
    REQUIRE(pt_create(name, buffer_number(0), BUFFERS, BUFFER_SIZE, 0U, &partition, &bytes) == 0U);
}

GIVEN(Node, All)
{
    node = RTEMS_SEARCH_ALL_NODES;
}

GIVEN(Node, Local)
{
    node = RTEMS_SEARCH_LOCAL_NODE;
}

GIVEN(Node, Own)
{
    node = 1U;
}

GIVEN(Node, Others)
{
    node = RTEMS_SEARCH_OTHER_NODES;
}

GIVEN(Node, Absent)
{
    node = 2U;
}

GIVEN(Node, Huge)
{
    node = UINT32_MAX;
}

THEN(Result, Found)
{
    CHECK_EQUAL(found, partition);
}

THEN(Result, Untouched)
{
    CHECK_EQUAL(found, UNTOUCHED);
}

GIVEN(Use, Never)
{
    create_partition();
}

GIVEN(Use, Over)
{
    create_with_free("3021");
}

GIVEN(Use, Held)
{
    create_with_free("302");
}

THEN(Partition, Gone)
{
    CHECK_STATUS(rtems_partition_ident(NAME, RTEMS_SEARCH_ALL_NODES, &found), RTEMS_INVALID_NAME);
    CHECK_STATUS(rtems_partition_delete(id), RTEMS_INVALID_ID);
    use_up_objects(&tested_class);
    CHECK_EQUAL(count_objects(&tested_class), MOST_PARTITIONS);
}

TEARDOWN()
{
    (void)rtems_region_delete(region);
    clear();
}

TABLE("rtems/partition/ident");

static void ident_by_rtems(void)
{
    STATUS(rtems_partition_ident(name, node, POINTER_TO(found)));
}

WHEN()
{
    call_in_context(ident_by_rtems);
}

TABLE("rteid/partition/ident");

static void ident_by_rteid(void)
{
    STATUS(pt_ident(name, node, POINTER_TO(found)));
}

WHEN()
{
    call_in_context(ident_by_rteid);
}

TABLE("rtems/partition/delete");

static void delete_by_rtems(void)
{
    STATUS(rtems_partition_delete(id));
}

WHEN()
{
    call_in_context(delete_by_rtems);
}

TABLE("rteid/partition/delete");

static void delete_by_rteid(void)
{
    STATUS(pt_delete(id));
}

WHEN()
{
    call_in_context(delete_by_rteid);
}

CASE("rtems/partition/ids")
{
    check_ids(&tested_class);
    clear();
}

static void check_refused(rtems_id wrong)
{
    void *taken;

    CHECK_STATUS(rtems_partition_delete(wrong), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_partition_get_buffer(wrong, &taken), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_partition_return_buffer(wrong, buffer_number(0)), RTEMS_INVALID_ID);
}

CASE("rtems/partition/unknown-ids")
{
    create_with_free("21");
    for (unsigned bit = 0U; bit < 32U; ++bit) {
        check_refused(partition ^ (1U << bit));
    }
    check_refused(0U);
    check_refused(FIRST_ID - 1U);
    check_refused(FIRST_ID + MOST_PARTITIONS);
    check_refused(UINT32_MAX);
    CHECK_TEXT(free_buffers(), "21");
    clear();
}

CASE("rteid/same-partitions")
{
    void *taken = NULL;
    uint bytes = 0U;

    create_with_free("213");
    CHECK_EQUAL(pt_ident(NAME, 0U, &id), 0);
    CHECK_EQUAL(pt_getbuf(id, &taken), 0);
    CHECK_EQUAL(pt_retbuf(id, buffer_number(0)), 0);
    CHECK_OK(rtems_partition_return_buffer(partition, taken));
    CHECK_TEXT(free_buffers(), "1302");

    use_up_objects(&tested_class);
    CHECK_EQUAL(pt_create(NAME, buffer_number(-1), 1U, BUFFER_SIZE, 0U, &id, &bytes), ERR_OBJTFULL);
    CHECK_EQUAL(pt_delete(partition), 0);
    CHECK_EQUAL(pt_create(NAME, buffer_number(0), BUFFERS, BUFFER_SIZE, 0U, &id, &bytes), 0);
    CHECK_STATUS(create_spare(NAME, &found), RTEMS_TOO_MANY);

    CHECK_OK(rtems_partition_ident(NAME, RTEMS_SEARCH_ALL_NODES, &partition));
    CHECK_TEXT(free_buffers(), "0123");
    CHECK_OK(rtems_partition_delete(id));
    clear();
}
