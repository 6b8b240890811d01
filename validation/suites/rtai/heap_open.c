#include "rtai/sizes.h"

static int method;
static int references;
static char *existing;
static char *earlier;
static char *result;

TABLE("rtai/heap/open");

GIVEN(Name, Absent)
{
    references = 0;
}

GIVEN(Name, Heap)
{
    existing = rt_heap_open(HEAP, 4096, USE_VMALLOC);
    REQUIRE(rt_halloc(16) != NULL);
    references = 1;
}

GIVEN(Name, Block)
{
    REQUIRE(rt_shm_alloc(HEAP, 4096, USE_VMALLOC) != NULL);
    references = 1;
}

GIVEN(Size, Positive)
{
    size = 5000;
}

GIVEN(Method, Known)
{
    method = USE_GFP_KERNEL;
}

GIVEN(Method, Unknown)
{
    method = 4;
}

WHEN()
{
    earlier = rt_heap_open(OTHER_HEAP, 1, USE_VMALLOC);
    result = rt_heap_open(HEAP, size, method);
}

THEN(Result, New)
{
    REQUIRE(result != NULL);
    CHECK_EQUAL((uintptr_t)result % 4096U, 0);
    CHECK_POINTER(rt_halloc(8193), NULL);
    CHECK_POINTER(rt_halloc(8192), result);
    CHECK_EQUAL(rt_heap_close(HEAP, result), 8192);
    CHECK_EQUAL(drop_references(HEAP), 0);
}

THEN(Result, Same)
{
    CHECK_POINTER(result, existing);
    CHECK_POINTER(rt_halloc(16), &existing[16]);
    CHECK_EQUAL(rt_heap_close(HEAP, result), 4096);
    CHECK_EQUAL(drop_references(HEAP), 1);
}

THEN(Result, Null)
{
    CHECK_POINTER(result, NULL);
    CHECK_POINTER(rt_halloc(16), earlier);
    CHECK_EQUAL(drop_references(HEAP), references);
}

TEARDOWN()
{
    (void)drop_references(HEAP);
    (void)drop_references(OTHER_HEAP);
}
