/* Regions as objects: their names, their ids and their deletion. */
#include "fixture.h"

static rtems_name name;
static rtems_id partition;
static rtems_id found;

SETUP()
{
    name = NAME;
    found = UNTOUCHED;
}

GIVEN(Name, Unique)
{
    REQUIRE_OK(create_spare(OTHER_NAME, &id));
    REQUIRE_OK(create_spare(NAME, &region));
}

GIVEN(Name, Shared)
{
    for (unsigned count = 0U; count < MOST_REGIONS; ++count) {
        REQUIRE_OK(create_spare(NAME, &id));
    }
    REQUIRE_OK(rtems_region_delete(0x32010001U));
    REQUIRE_OK(create_spare(NAME, &region));
    REQUIRE(region == 0x32010001U);
}

GIVEN(Name, Deleted)
{
    REQUIRE_OK(create_spare(NAME, &id));
    REQUIRE_OK(rtems_region_delete(id));
}

GIVEN(Name, Foreign)
{
    REQUIRE_OK(rtems_partition_create(NAME, page(0), PAGE, PAGE, RTEMS_LOCAL, &partition));
}

GIVEN(Name, Zero)
{
    uint bytes;

    name = 0U;
    REQUIRE(rn_create(name, page(0), AREA_OF(PAGES), PAGE, 0U, &region, &bytes) == 0U);
}

THEN(Result, Found)
{
    CHECK_EQUAL(found, region);
}

THEN(Result, Untouched)
{
    CHECK_EQUAL(found, UNTOUCHED);
}

GIVEN(Use, Never)
{
    REQUIRE_OK(rtems_region_create(NAME, page(0), AREA_OF(PAGES), PAGE, RTEMS_FIFO, &region));
}

GIVEN(Use, Over)
{
    draw("ab-c----");
    give_all();
}

GIVEN(Use, Held)
{
    draw(".......a");
}

THEN(Region, Gone)
{
    CHECK_STATUS(rtems_region_ident(NAME, &found), RTEMS_INVALID_NAME);
    CHECK_STATUS(rtems_region_delete(id), RTEMS_INVALID_ID);
    use_up_objects(&tested_class);
    CHECK_EQUAL(count_objects(&tested_class), MOST_REGIONS);
}

TEARDOWN()
{
    (void)rtems_partition_delete(partition);
    clear();
}

TABLE("rtems/region/ident");

static void ident_by_rtems(void)
{
    STATUS(rtems_region_ident(name, POINTER_TO(found)));
}

WHEN()
{
    call_in_context(ident_by_rtems);
}

TABLE("rteid/region/ident");

static void ident_by_rteid(void)
{
    STATUS(rn_ident(name, POINTER_TO(found)));
}

WHEN()
{
    call_in_context(ident_by_rteid);
}

TABLE("rtems/region/delete");

static void delete_by_rtems(void)
{
    STATUS(rtems_region_delete(id));
}

WHEN()
{
    observe(delete_by_rtems);
}

TABLE("rteid/region/delete");

static void delete_by_rteid(void)
{
    STATUS(rn_delete(id));
}

WHEN()
{
    observe(delete_by_rteid);
}

CASE("rtems/region/ids")
{
    check_ids(&tested_class);
    clear();
}

static void check_refused(rtems_id wrong)
{
    Heap_Information_block figures;
    uintptr_t size;
    void *taken;

    CHECK_STATUS(rtems_region_delete(wrong), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_extend(wrong, page(12), AREA_OF(4U)), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_get_segment(wrong, 1U, RTEMS_WAIT, 0U, &taken), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_return_segment(wrong, page(0)), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_resize_segment(wrong, page(0), 1U, &size), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_get_segment_size(wrong, page(0), &size), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_get_information(wrong, &figures), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_region_get_free_information(wrong, &figures), RTEMS_INVALID_ID);
}

CASE("rtems/region/unknown-ids")
{
    draw("a-......");
    remember();
    for (unsigned bit = 0U; bit < 32U; ++bit) {
        check_refused(region ^ (1U << bit));
    }
    check_refused(0U);
    check_refused(0x32010000U);
    check_refused(0x32010001U + MOST_REGIONS);
    check_refused(UINT32_MAX);
    check_same();
    clear();
}

CASE("rteid/same-regions")
{
    void *taken = NULL;
    uint bytes = 0U;

    draw("a-......");
    CHECK_EQUAL(rn_ident(NAME, &id), 0);
    CHECK_EQUAL(rn_getseg(id, PAGE, NOWAIT, 0U, &taken), 0);
    CHECK_EQUAL(rn_retseg(id, page(0)), 0);
    CHECK_TEXT(picture(), "..?.....");
    CHECK_OK(rtems_region_return_segment(region, taken));

    use_up_objects(&tested_class);
    CHECK_EQUAL(rn_create(NAME, page(12), AREA_OF(4U), PAGE, 0U, &id, &bytes), ERR_OBJTFULL);
    CHECK_EQUAL(rn_delete(region), 0);
    CHECK_EQUAL(rn_create(NAME, page(0), AREA_OF(PAGES), PAGE, 0U, &id, &bytes), 0);
    CHECK_STATUS(create_spare(NAME, &found), RTEMS_TOO_MANY);

    CHECK_OK(rtems_region_ident(NAME, &region));
    CHECK_EQUAL(information().Free.total, bytes);
    CHECK_POINTER(take(bytes), page(0));
    give(0);
    CHECK_OK(rtems_region_delete(id));
    clear();
}

CASE("rteid/numbers")
{
    static const uint numbers[][2] = {
        {PRIOR, 2},           {NOWAIT, 1},         {GLOBAL, 1},          {ERR_TIMEOUT, 0x01},
        {ERR_NODENO, 0x04},   {ERR_OBJDEL, 0x05},  {ERR_OBJID, 0x06},    {ERR_OBJTFULL, 0x08},
        {ERR_OBJNF, 0x09},    {ERR_RNADDR, 0x1B},  {ERR_UNITSIZE, 0x1C}, {ERR_TINYRN, 0x1E},
        {ERR_SEGINUSE, 0x1F}, {ERR_ZERO, 0x20},    {ERR_TOOBIG, 0x21},   {ERR_NOSEG, 0x22},
        {ERR_NOTINRN, 0x23},  {ERR_SEGADDR, 0x24}, {ERR_SEGFREE, 0x25},  {ERR_PTADDR, 0x28},
        {ERR_BUFSIZE, 0x29},  {ERR_TINYPT, 0x2A},  {ERR_BUFINUSE, 0x2B}, {ERR_NOBUF, 0x2C},
        {ERR_BUFADDR, 0x2D},  {ERR_BUFFREE, 0x2F}, {ERR_REMOTE, 0x53},   {ERR_IN_ISR, 0x100},
        {ERR_NULLPTR, 0x101},
    };

    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(numbers); ++index) {
        CHECK_EQUAL(numbers[index][0], numbers[index][1]);
    }
    CHECK_EQUAL((uint)-1, UINT32_MAX);
}
