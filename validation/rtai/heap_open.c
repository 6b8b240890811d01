#include "rtai/support.h"

static int size;
static int method;
static int holds;
static char *existing;
static char *earlier;
static char *result;

TABLE("rtai/heap/open");

GIVEN(Name, Absent)
{
    holds = 0;
}

GIVEN(Name, Heap)
{
    existing = rt_heap_open(HEAP, 4096, USE_VMALLOC);
    REQUIRE(rt_halloc(16) != NULL);
    holds = 1;
}

GIVEN(Name, Block)
{
    REQUIRE(rt_shm_alloc(HEAP, 4096, USE_VMALLOC) != NULL);
    holds = 1;
}

GIVEN(Size, Positive)
{
    size = 5000;
}

GIVEN(Size, Zero)
{
    size = 0;
}

GIVEN(Size, Negative)
{
    size = -1;
}

GIVEN(Size, Huge)
{
    size = LARGEST_INT;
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
    CHECK_EQUAL(drop_holds(HEAP), 0);
}

THEN(Result, Same)
{
    CHECK_POINTER(result, existing);
    CHECK_POINTER(rt_halloc(16), &existing[16]);
    CHECK_EQUAL(rt_heap_close(HEAP, result), 4096);
    CHECK_EQUAL(drop_holds(HEAP), 1);
}

THEN(Result, Null)
{
    CHECK_POINTER(result, NULL);
    CHECK_POINTER(rt_halloc(16), earlier);
    CHECK_EQUAL(drop_holds(HEAP), holds);
}

TEARDOWN()
{
    (void)drop_holds(HEAP);
    (void)drop_holds(OTHER_HEAP);
}
