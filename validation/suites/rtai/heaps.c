#include <string.h>

#include "rtai/support.h"

#define GRAINS 256

static char *base;

static char *open_heap(unsigned long name)
{
    char *const heap = rt_heap_open(name, GRAINS * 16, USE_VMALLOC);

    REQUIRE(heap != NULL);
    return heap;
}

CASE("rtai/heap/close")
{
    base = open_heap(HEAP);
    CHECK_POINTER(rt_named_halloc(CHUNK, 100), base);
    CHECK(rt_halloc(100) != NULL);
    (void)open_heap(HEAP);
    CHECK_EQUAL(rt_heap_close(HEAP, NULL), 4096);
    CHECK_POINTER(rt_named_halloc(CHUNK, 0), base);
    CHECK(cadastre_rtai_heap_check(HEAP));
    CHECK_EQUAL(rt_heap_close(HEAP, NULL), 4096);
    CHECK_EQUAL(rt_heap_close(HEAP, NULL), 0);
    CHECK(!cadastre_rtai_heap_check(HEAP));

    base = open_heap(HEAP);
    CHECK_POINTER(rt_named_halloc(CHUNK, 0), NULL);
    CHECK_POINTER(rt_halloc(4096), base);
    CHECK_EQUAL(drop_references(HEAP), 1);

    REQUIRE(rt_shm_alloc(HEAP, 1, USE_VMALLOC) != NULL);
    CHECK(!cadastre_rtai_heap_check(HEAP));
    CHECK_POINTER(rt_halloc(1), NULL);
    CHECK_EQUAL(drop_references(HEAP), 1);
}

static void expect_no_heap(void)
{
    CHECK_POINTER(rt_halloc(1), NULL);
    CHECK_POINTER(rt_named_halloc(CHUNK, 1), NULL);
    rt_hfree(base);
    rt_named_hfree(base);
}

static void use_the_first_heap(void)
{
    (void)open_heap(HEAP);
    CHECK_POINTER(rt_halloc(16), &base[16]);
}

CASE("rtai/heap/last-opened")
{
    base = open_heap(HEAP);
    CHECK_POINTER(rt_named_halloc(CHUNK, 16), base);
    char *const last = open_heap(OTHER_HEAP);

    CHECK_POINTER(rt_halloc(16), last);
    rt_hfree(base);
    call_in_other_task(expect_no_heap);
    call_in_other_task(use_the_first_heap);
    call_in_other_task(expect_no_heap);
    CHECK_POINTER(rt_halloc(16), &last[16]);
    CHECK_EQUAL(drop_references(OTHER_HEAP), 1);
    expect_no_heap();
    CHECK_EQUAL(drop_references(HEAP), 2);
}

static int lowest_fit(const bool used[GRAINS], int wanted)
{
    int run = 0;

    for (int grain = 0; grain < GRAINS; grain++) {
        run = used[grain] ? 0 : (run + 1);
        if (run == wanted) {
            return (grain + 1) - wanted;
        }
    }
    return -1;
}

static void follow_model(void *(*get)(int size), void (*release)(void *chunk))
{
    bool used[GRAINS] = {false};
    uint8_t length[GRAINS] = {0U};
    uint32_t random = 1U;

    CHECK_POINTER(get(0), NULL);
    CHECK_POINTER(get(-1), NULL);
    CHECK_POINTER(get(LARGEST_INT), NULL);
    for (int round = 0; round < 2000; round++) {
        const int size = 1 + (int)random_below(&random, 600U);
        const int grains = (size + 15) / 16;
        const int first = lowest_fit(used, grains);

        REQUIRE(get(size) == ((first < 0) ? NULL : &base[first * 16]));
        if (first >= 0) {
            length[first] = (uint8_t)grains;
            (void)memset(&used[first], true, (size_t)grains);
        }
        for (int tries = 0; tries < 16; tries++) {
            const uint32_t grain = random_below(&random, GRAINS);

            release(&base[grain * 16U]);
            (void)memset(&used[grain], false, length[grain]);
            length[grain] = 0U;
        }
    }
    for (int grain = 0; grain <= GRAINS; grain++) {
        release(&base[grain * 16]);
    }
}

CASE("rtai/heap/first-fit")
{
    base = open_heap(HEAP);
    follow_model(rt_halloc, rt_hfree);
    CHECK_EQUAL(drop_references(HEAP), 1);

    base = rt_global_heap_open();
    REQUIRE((rt_malloc(4096) == base) && (rt_malloc(GLOBAL_SIZE - 4096) != NULL));
    rt_free(base);
    follow_model(rt_malloc, rt_free);
    CHECK_EQUAL(drop_references(GLOBAL_HEAP_ID), 1);
}

CASE("rtai/heap/names")
{
    base = rt_heap_open(HEAP, 8192, USE_VMALLOC);
    for (unsigned long name = 0U; name < 256U; name++) {
        REQUIRE(rt_named_halloc(name, 1) == &base[name * 16U]);
    }
    CHECK_POINTER(rt_named_halloc(CHUNK, 1), NULL);
    CHECK_POINTER(rt_named_halloc(255U, 0), &base[255 * 16]);
    CHECK_POINTER(rt_halloc(4096), &base[4096]);
    rt_named_hfree(&base[16]);
    CHECK_POINTER(rt_named_halloc(CHUNK, 1), &base[16]);
    CHECK_EQUAL(drop_references(HEAP), 1);
}

CASE("rtai/heap/overrun")
{
    base = open_heap(HEAP);
    CHECK_POINTER(rt_halloc(100), base);
    CHECK_POINTER(rt_named_halloc(CHUNK, 100), &base[112]);
    (void)memset(base, 0xFF, 4096U);
    CHECK(cadastre_rtai_heap_check(HEAP));
    rt_hfree(base);
    rt_named_hfree(&base[112]);
    CHECK_POINTER(rt_halloc(4096), base);
    CHECK_EQUAL(drop_references(HEAP), 1);
}

static void replace_chunk(unsigned char **chunk, unsigned char mark)
{
    if (*chunk != NULL) {
        REQUIRE(is_all(*chunk, mark, mark));
        rt_hfree(*chunk);
    }
    void *const named = rt_named_halloc(CHUNK, 16);

    *chunk = rt_halloc(mark);
    REQUIRE((*chunk != NULL) && (named != NULL));
    (void)memset(*chunk, mark, mark);
    rt_named_hfree(named);
}

static volatile int preemptions;

static rtems_task preempt_at_each_tick(rtems_task_argument argument)
{
    unsigned char *chunk = NULL;

    (void)argument;
    (void)open_heap(HEAP);
    while (preemptions < 50) {
        REQUIRE_OK(rtems_task_wake_after(1U));
        replace_chunk(&chunk, 0x55U);
        preemptions++;
    }
    rt_hfree(chunk);
    rtems_task_exit();
}

CASE("rtai/heap/preemption")
{
    unsigned char *chunk = NULL;

    base = open_heap(HEAP);
    (void)start_task(OWN_PRIORITY - 1U, preempt_at_each_tick, 0U);
    while (preemptions < 50) {
        replace_chunk(&chunk, 0x33U);
    }
    rt_hfree(chunk);
    CHECK(cadastre_rtai_heap_check(HEAP));
    CHECK_POINTER(rt_halloc(4096), base);
    CHECK_EQUAL(drop_references(HEAP), 2);
}

CASE("rtai/global/open")
{
    char *const group = open_heap(HEAP);

    base = rt_global_heap_open();
    REQUIRE(base != NULL);
    CHECK_POINTER(rt_heap_open(GLOBAL_HEAP_ID, 1, 4), base);
    CHECK_POINTER(rt_halloc(1), group);
    CHECK_POINTER(rt_malloc(GLOBAL_SIZE + 1), NULL);
    CHECK_POINTER(rt_malloc(GLOBAL_SIZE), base);
    rt_free(base);
    CHECK(cadastre_rtai_heap_check(GLOBAL_HEAP_ID));
    CHECK_EQUAL(rt_global_heap_close(), GLOBAL_SIZE);
    CHECK_EQUAL(rt_global_heap_close(), GLOBAL_SIZE);
    CHECK_EQUAL(rt_global_heap_close(), 0);
    CHECK_EQUAL(drop_references(HEAP), 1);
}

CASE("rtai/global/unopened")
{
    base = rt_malloc(16);
    REQUIRE(base != NULL);
    CHECK_POINTER(rt_named_malloc(CHUNK, 16), &base[16]);
    CHECK_EQUAL(rt_global_heap_close(), 0);
    rt_free(base);
    rt_named_free(&base[16]);
    CHECK_POINTER(rt_malloc(GLOBAL_SIZE), base);
    rt_free(base);
}
