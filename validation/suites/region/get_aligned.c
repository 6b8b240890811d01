#include <cadastre/heap.h>
#include <cadastre/inspect.h>
#include <cadastre/region.h>

#include "fixtures/call.h"
#include "fixtures/random.h"

#define ALIGNED_PAGE 24U

static uint8_t aligned_area[16384] RTEMS_ALIGNED(8);
static rtems_id aligned_region;
static uintptr_t wanted_size;
static uintptr_t alignment;
static uintptr_t capacity;
static void *result;

static uintptr_t free_bytes(void)
{
    Heap_Information_block information;

    CHECK_OK(rtems_region_get_free_information(aligned_region, &information));
    return information.Free.total;
}

static rtems_id create_in_area(void)
{
    rtems_id created = RTEMS_ID_NONE;

    REQUIRE_OK(rtems_region_create(NAME, aligned_area, sizeof(aligned_area), ALIGNED_PAGE,
                                   RTEMS_FIFO, &created));
    return created;
}

TABLE("rtems/region/get-aligned");

static rtems_id deleted;

SETUP()
{
    deleted = create_in_area();
    CHECK_OK(rtems_region_delete(deleted));
    aligned_region = create_in_area();
    capacity = free_bytes();
    result = NULL;
}

GIVEN(Size, Small)
{
    wanted_size = 100U;
}

GIVEN(Size, Zero)
{
    wanted_size = 0U;
}

GIVEN(Size, All)
{
    wanted_size = capacity;
}

GIVEN(Size, Beyond)
{
    wanted_size = capacity + 1U;
}

GIVEN(Alignment, Page)
{
    alignment = 8U;
}

GIVEN(Alignment, Large)
{
    alignment = 1024U;
}

GIVEN(Alignment, Odd)
{
    alignment = 24U;
}

GIVEN(Alignment, Zero)
{
    alignment = 0U;
}

GIVEN(Id, Valid)
{
    id = aligned_region;
}

GIVEN(Id, Deleted)
{
    id = deleted;
}

static void get_aligned(void)
{
    STATUS(cadastre_region_get_aligned(id, wanted_size, alignment, POINTER_TO(result)));
}

WHEN()
{
    call_in_context(get_aligned);
}

THEN(Segment, Aligned)
{
    CHECK_EQUAL((uintptr_t)result % alignment, 0U);
    CHECK_EQUAL(capacity - free_bytes(), (wanted_size == 100U) ? 120U : capacity);
    CHECK_OK(rtems_region_return_segment(aligned_region, result));
}

THEN(Segment, None)
{
    CHECK_POINTER(result, NULL);
    CHECK_EQUAL(free_bytes(), capacity);
}

TEARDOWN()
{
    CHECK_OK(rtems_region_delete(aligned_region));
}

static void get_at_random(cadastre_heap *heap, uintptr_t page, uint32_t *seed, void **slot)
{
    const uintptr_t size = 1U + random_below(seed, 300U);
    const uintptr_t boundary = (uintptr_t)1U << random_below(seed, 11U);
    uintptr_t stride = page;
    cadastre_fault fault;

    while ((stride % boundary) != 0U) {
        stride += page;
    }
    (void)cadastre_heap_return(heap, *slot);
    const bool has_room = (size + stride - page) <= cadastre_heap_largest_free(heap);

    *slot = cadastre_heap_get_aligned(heap, size, boundary);
    REQUIRE((*slot != NULL) == has_room);
    REQUIRE(((uintptr_t)*slot % boundary) == 0U);
    REQUIRE(cadastre_heap_check(heap, &fault));
}

CASE("heap/aligned")
{
    uint32_t seed = 1U;

    for (uintptr_t page = 8U; page <= 64U; page += 8U) {
        cadastre_heap heap;
        void *slots[40] = {NULL};

        REQUIRE(cadastre_heap_init(&heap, aligned_area, 6000U, page) == CADASTRE_HEAP_OK);
        REQUIRE(cadastre_heap_extend(&heap, &aligned_area[8192], 6000U) == CADASTRE_HEAP_OK);
        for (unsigned round = 0U; round < 300U; round++) {
            get_at_random(&heap, page, &seed, &slots[random_below(&seed, 40U)]);
        }
        CHECK_POINTER(cadastre_heap_get_aligned(&heap, 8U, 0U), NULL);
        CHECK_POINTER(cadastre_heap_get_aligned(&heap, 0U, 8U), NULL);
        CHECK_POINTER(cadastre_heap_get_aligned(&heap, 8U, 7U * 11U * 13U), NULL);
        CHECK_POINTER(cadastre_heap_get_aligned(&heap, 8U, (UINTPTR_MAX / 2U) + 1U), NULL);
    }
}

CASE("rtems/region/aligned-while-checked")
{
    static uint8_t large[65536] RTEMS_ALIGNED(1024);
    cadastre_fault fault;
    bool complete = false;

    for (unsigned slices = 1U; slices < 8U; slices++) {
        void *first = NULL;

        REQUIRE_OK(rtems_region_create(NAME, large, sizeof(large), 8U, RTEMS_FIFO, &id));
        CHECK_OK(rtems_region_get_segment(id, 8U, RTEMS_NO_WAIT, 0U, &first));
        for (unsigned count = 0U; count < slices; count++) {
            CHECK_OK(cadastre_region_check_slice(id, &complete, &fault));
        }
        CHECK_OK(cadastre_region_get_aligned(id, 30000U, 1024U, &result));
        CHECK_OK(cadastre_region_check(id, &fault));
        CHECK_OK(rtems_region_return_segment(id, result));
        CHECK_OK(rtems_region_return_segment(id, first));
        CHECK_OK(rtems_region_delete(id));
    }
}
