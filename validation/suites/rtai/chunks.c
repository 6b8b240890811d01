/* The action tables of the shared heaps. */
#include <string.h>

#include "rtai/support.h"

typedef struct {
    unsigned long name;
    int size;
    void *(*get)(int size);
    void (*free)(void *chunk);
    void *(*get_named)(unsigned long name, int size);
    void (*free_named)(void *chunk);
    char *base;
} calls;

static calls group = {HEAP, 4096, rt_halloc, rt_hfree, rt_named_halloc, rt_named_hfree, NULL};
static calls global = {GLOBAL_HEAP_ID,  GLOBAL_SIZE,   rt_malloc, rt_free,
                       rt_named_malloc, rt_named_free, NULL};
static const calls *heap;
static const calls *other;
static char *address;
static int references;
static int size;

/* Tests leave chunks only in the first 64 bytes. */
static void empty(const calls *which)
{
    for (int offset = 0; offset < 64; offset += 16) {
        which->free(&which->base[offset]);
    }
}

static bool first_free_is(const calls *which, int offset)
{
    void *const chunk = which->get(which->size - offset);
    void *const more = which->get(1);

    which->free(chunk);
    which->free(more);
    return (chunk == &which->base[offset]) && (more == NULL);
}

static int count_references(void)
{
    int count = 0;

    while (!first_free_is(heap, 0)) {
        heap->free_named(heap->base);
        count++;
        REQUIRE(count < 10);
    }
    return count;
}

SETUP()
{
    group.base = rt_heap_open(group.name, group.size, USE_VMALLOC);
    global.base = rt_global_heap_open();
    REQUIRE((group.base != NULL) && (global.base != NULL));
    (void)memset(group.base, 0xA5, 256U);
    (void)memset(global.base, 0xA5, 256U);
}

GIVEN(Heap, Group)
{
    heap = &group;
    other = &global;
}

GIVEN(Heap, Global)
{
    heap = &global;
    other = &group;
}

TEARDOWN()
{
    empty(&global);
    CHECK(cadastre_rtai_heap_check(HEAP));
    CHECK_EQUAL(drop_references(HEAP), 1);
    CHECK_EQUAL(drop_references(GLOBAL_HEAP_ID), 1);
}

TABLE("rtai/heap/free");

static bool named_call;

/* Each heap gets a chunk of 32 bytes at its start, which is named if it has references. */
static void prepare(int wanted_holds, int offset)
{
    references = wanted_holds;
    REQUIRE(other->get_named(CHUNK, 32) == other->base);
    if (references == 0) {
        REQUIRE(heap->get(32) == heap->base);
    }
    for (int count = 0; count < references; count++) {
        REQUIRE(heap->get_named(CHUNK, 32) == heap->base);
    }
    address = &heap->base[offset];
}

GIVEN(Address, Anonymous)
{
    prepare(0, 0);
}

GIVEN(Address, HeldOnce)
{
    prepare(1, 0);
}

GIVEN(Address, HeldTwice)
{
    prepare(2, 0);
}

GIVEN(Address, Interior)
{
    prepare(1, 16);
}

GIVEN(Address, Unaligned)
{
    prepare(1, 1);
}

GIVEN(Address, Freed)
{
    prepare(1, 32);
    REQUIRE(heap->get_named(CHUNK + 1U, 1) == address);
    heap->free_named(address);
}

GIVEN(Address, Beyond)
{
    prepare(1, heap->size);
}

GIVEN(Address, Other)
{
    prepare(1, 0);
    address = other->base;
}

GIVEN(Address, Null)
{
    prepare(1, 0);
    address = NULL;
}

GIVEN(Call, Plain)
{
    named_call = false;
}

GIVEN(Call, Named)
{
    named_call = true;
}

WHEN()
{
    (named_call ? heap->free_named : heap->free)(address);
}

THEN(Chunk, Freed)
{
    CHECK_POINTER(heap->get_named(CHUNK, 0), NULL);
    CHECK(first_free_is(heap, 0));
}

THEN(Chunk, OneReference)
{
    CHECK_EQUAL(count_references(), 1);
}

THEN(Chunk, Unchanged)
{
    CHECK(first_free_is(heap, 32));
    CHECK(first_free_is(other, 32));
    if (references != 0) {
        CHECK_EQUAL(count_references(), references);
    }
}

TABLE("rtai/heap/named");

static int free_bytes;

GIVEN(Name, Absent)
{
    free_bytes = heap->size;
}

GIVEN(Name, Present)
{
    REQUIRE(heap->get_named(CHUNK, 16) == heap->base);
    heap->base[0] = 7;
    free_bytes = heap->size - 16;
}

GIVEN(Name, Elsewhere)
{
    REQUIRE(other->get_named(CHUNK, 16) != NULL);
    free_bytes = heap->size;
}

GIVEN(Size, Fits)
{
    size = 100;
}

GIVEN(Size, TooLarge)
{
    size = free_bytes + 1;
}

GIVEN(Size, Zero)
{
    size = 0;
}

GIVEN(Size, Negative)
{
    size = -1;
}

WHEN()
{
    address = heap->get_named(CHUNK, size);
}

THEN(Result, New)
{
    CHECK_POINTER(address, heap->base);
    CHECK(is_all(heap->base, 112U, 0U));
    CHECK(first_free_is(heap, 112));
    CHECK_EQUAL(count_references(), 1);
}

THEN(Result, Same)
{
    CHECK_POINTER(address, heap->base);
    CHECK_EQUAL(heap->base[0], 7);
    CHECK(first_free_is(heap, 16));
    CHECK_EQUAL(count_references(), 2);
}

THEN(Result, Null)
{
    CHECK_POINTER(address, NULL);
    CHECK_POINTER(heap->get_named(CHUNK, 0), NULL);
    CHECK(first_free_is(heap, 0));
}
