#include <string.h>

#include "rtai/sizes.h"

static unsigned long name;
static int method;
static int references;
static char *existing;
static char *result;

TEARDOWN()
{
    (void)drop_references(name);
}

TABLE("rtai/shm/alloc");

SETUP()
{
    /* What this leaves in free memory must not show in a new block. */
    name = BLOCK;
    existing = rt_shm_alloc(name, 5000, USE_VMALLOC);
    REQUIRE(existing != NULL);
    (void)memset(existing, 0xA5, 8192U);
    references = 1;
}

GIVEN(Name, Absent)
{
    references -= drop_references(name);
}

GIVEN(Name, Block)
{
    name = BLOCK;
}

GIVEN(Name, Heap)
{
    (void)drop_references(name);
    REQUIRE(rt_heap_open(name, 1, USE_VMALLOC) != NULL);
}

GIVEN(Name, Ring)
{
    (void)drop_references(name);
    REQUIRE(rt_scb_init(name, 1, USE_VMALLOC) != NULL);
}

GIVEN(Name, Global)
{
    references -= drop_references(name);
    name = GLOBAL_HEAP_ID;
}

GIVEN(Size, One)
{
    size = 1;
}

GIVEN(Size, Page)
{
    size = 4096;
}

GIVEN(Size, Over)
{
    size = 4097;
}

GIVEN(Method, Vmalloc)
{
    method = USE_VMALLOC;
}

GIVEN(Method, Kernel)
{
    method = USE_GFP_KERNEL;
}

GIVEN(Method, Atomic)
{
    method = USE_GFP_ATOMIC;
}

GIVEN(Method, Dma)
{
    method = USE_GFP_DMA;
}

GIVEN(Method, Above)
{
    method = 4;
}

GIVEN(Method, Below)
{
    method = -1;
}

WHEN()
{
    result = rt_shm_alloc(name, size, method);
}

THEN(Result, New)
{
    const int rounded = (size > 4096) ? 8192 : 4096;

    REQUIRE(result != NULL);
    CHECK_EQUAL((uintptr_t)result % 4096U, 0);
    CHECK(is_all(result, (size_t)rounded, 0U));
    CHECK_EQUAL(rt_shm_free(name), rounded);
    CHECK_EQUAL(drop_references(name), 0);
}

THEN(Result, Same)
{
    CHECK_POINTER(result, existing);
    CHECK(is_all(existing, 8192U, 0xA5U));
    CHECK_EQUAL(rt_shm_free(name), 8192);
    CHECK_EQUAL(drop_references(name), 1);
}

THEN(Result, Null)
{
    CHECK_POINTER(result, NULL);
    CHECK_EQUAL(drop_references(name), references);
}

TABLE("rtai/shm/second-mapping");

static enum {
    ANYWHERE,
    PLACED,
    OLDER
} second;

SETUP()
{
    name = BLOCK;
}

GIVEN(First, Anywhere)
{
    existing = rt_shm_alloc_adr(NULL, name, 1, USE_VMALLOC);
}

GIVEN(First, Placed)
{
    existing = rt_shm_alloc_adr(free_address(), name, 1, USE_VMALLOC);
}

GIVEN(Second, Anywhere)
{
    second = ANYWHERE;
}

GIVEN(Second, Placed)
{
    second = PLACED;
}

GIVEN(Second, Older)
{
    second = OLDER;
}

WHEN()
{
    REQUIRE((existing != NULL) && (existing != MAP_FAILED));
    if (second == ANYWHERE) {
        result = rtai_malloc(name, 1);
    } else if (second == PLACED) {
        result = rt_shm_alloc_adr(free_address(), name, 1, USE_VMALLOC);
    } else {
        result = rtai_malloc_adr(free_address(), name, 1);
    }
}

THEN(Result, Same)
{
    CHECK_POINTER(result, existing);
    CHECK_EQUAL(drop_references(name), 2);
}

THEN(Result, Null)
{
    CHECK_POINTER(result, NULL);
    CHECK_EQUAL(drop_references(name), 1);
}

CASE("rtai/shm/counts")
{
    CHECK_EQUAL(rt_shm_free(BLOCK), 0);
    existing = rt_shm_alloc(BLOCK, 10000, USE_VMALLOC);
    REQUIRE(existing != NULL);
    existing[12287] = 1;
    CHECK_POINTER(rt_shm_alloc(BLOCK, 1, USE_VMALLOC), existing);
    CHECK_POINTER(rt_shm_alloc(BLOCK, 0, USE_VMALLOC), existing);
    CHECK_EQUAL(rt_shm_free(BLOCK + 1U), 0);
    CHECK_EQUAL(rt_shm_free(BLOCK), 12288);
    CHECK_EQUAL(rt_shm_free(BLOCK), 12288);
    CHECK_EQUAL(existing[12287], 1);
    CHECK_EQUAL(rt_shm_free(BLOCK), 12288);
    CHECK_EQUAL(rt_shm_free(BLOCK), 0);
    CHECK_POINTER(rt_shm_alloc(BLOCK, 0, USE_VMALLOC), NULL);
}

static void create_and_write(void)
{
    existing = rt_shm_alloc(BLOCK, 1, USE_VMALLOC);
    REQUIRE(existing != NULL);
    existing[0] = 7;
}

CASE("rtai/shm/between-tasks")
{
    call_in_other_task(create_and_write);
    CHECK_POINTER(rt_shm_alloc(BLOCK, 0, USE_VMALLOC), existing);
    CHECK_EQUAL(existing[0], 7);
    CHECK_EQUAL(drop_references(BLOCK), 2);
}

CASE("rtai/shm/older-names")
{
    existing = rtai_kmalloc(BLOCK, 5000);
    REQUIRE(existing != NULL);
    CHECK_POINTER(rtai_malloc(BLOCK, 1), existing);
    CHECK_POINTER(rtai_malloc_adr(NULL, BLOCK, 1), existing);
    CHECK_POINTER(rt_shm_alloc(BLOCK, 0, USE_VMALLOC), existing);
    CHECK_EQUAL(rtai_kfree(BLOCK), 8192);
    CHECK_EQUAL(rtai_free(BLOCK, NULL), 8192);
    CHECK_EQUAL(drop_references(BLOCK), 2);
    CHECK_EQUAL(rtai_kfree(BLOCK), 0);
    CHECK_EQUAL(rtai_free(BLOCK, existing), 0);
    CHECK_POINTER(rtai_kmalloc(BLOCK, 0), NULL);
    CHECK_POINTER(rtai_malloc(BLOCK, 0), NULL);
    CHECK_POINTER(rtai_malloc_adr(NULL, BLOCK, 0), NULL);
}

CASE("rtai/shm/names")
{
    REQUIRE(rt_global_heap_open() != NULL);
    for (name = 0U; name < 255U; name++) {
        REQUIRE(rt_shm_alloc(name, 1, USE_VMALLOC) != NULL);
    }
    CHECK_POINTER(rt_shm_alloc(BLOCK, 1, USE_VMALLOC), NULL);
    CHECK(rt_shm_alloc(7U, 0, USE_VMALLOC) != NULL);
    CHECK_EQUAL(drop_references(7U), 2);
    CHECK(rt_shm_alloc(BLOCK, 1, USE_VMALLOC) != NULL);
    for (name = 0U; name < 255U; name++) {
        CHECK_EQUAL(drop_references(name), name != 7U);
    }
    CHECK_EQUAL(drop_references(BLOCK), 1);
    CHECK_EQUAL(drop_references(GLOBAL_HEAP_ID), 1);
}

static char *chunks[2];

static void try_every_call(void)
{
    CHECK_POINTER(rt_shm_alloc(BLOCK, 1, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_shm_alloc_adr(NULL, BLOCK, 1, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_scb_init(RING, 1, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_heap_open(HEAP, 1, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_halloc(1), NULL);
    CHECK_POINTER(rt_malloc(1), NULL);
    CHECK_POINTER(rt_named_halloc(CHUNK, 1), NULL);
    CHECK_POINTER(rt_named_malloc(CHUNK, 1), NULL);
    CHECK(!cadastre_rtai_heap_check(HEAP));
    rt_hfree(chunks[0]);
    rt_named_hfree(chunks[0]);
    rt_free(chunks[1]);
    rt_named_free(chunks[1]);
    CHECK_EQUAL(rt_shm_free(HEAP), 0);
    CHECK_EQUAL(rt_scb_delete(RING), 0);
}

CASE("rtai/shm/in-handler")
{
    REQUIRE((rt_heap_open(HEAP, 1, USE_VMALLOC) != NULL) && (rt_global_heap_open() != NULL));
    REQUIRE(rt_scb_init(RING, 1, USE_VMALLOC) != NULL);
    chunks[0] = rt_named_halloc(CHUNK, 1);
    chunks[1] = rt_named_malloc(CHUNK, 1);
    REQUIRE((chunks[0] != NULL) && (chunks[1] != NULL));
    call_in_handler(try_every_call);
    CHECK_POINTER(rt_named_halloc(CHUNK, 0), chunks[0]);
    CHECK_POINTER(rt_named_malloc(CHUNK, 0), chunks[1]);
    rt_free(chunks[1]);
    CHECK_EQUAL(drop_references(BLOCK), 0);
    CHECK_EQUAL(drop_references(RING), 1);
    CHECK_EQUAL(drop_references(HEAP), 1);
    CHECK_EQUAL(drop_references(GLOBAL_HEAP_ID), 1);
}
