#include <string.h>

#include "rtai/support.h"

#define CAPACITY 10

static void *ring;
static char message[16];

static void create(void)
{
    ring = rt_scb_init(RING, CAPACITY, USE_VMALLOC);
    REQUIRE(ring != NULL);
}

static const char *drain(void *scb)
{
    static char text[64];
    const int waiting = rt_scb_avbs(scb);

    REQUIRE((waiting < (int)sizeof(text)) && (rt_scb_get(scb, text, waiting) == 0));
    text[waiting] = '\0';
    return text;
}

TABLE("rtai/scb/move");

static void *handle;
static void (*caller)(call_function work);
static char *pointer;
static int size;
static int result;
static enum {
    PUT,
    OVERWRITE,
    GET,
    PEEK
} call;

static void fill_from(int offset)
{
    create();
    REQUIRE((rt_scb_put(ring, message, offset) == 0) && (rt_scb_get(ring, message, offset) == 0));
    REQUIRE(rt_scb_put(ring, "abcd", 4) == 0);
    (void)memcpy(message, "0123456789X", 12U);
    handle = ring;
}

GIVEN(Buffer, Straight)
{
    fill_from(0);
}

GIVEN(Buffer, Wrapped)
{
    fill_from(8);
}

GIVEN(Buffer, Late)
{
    fill_from(4);
}

GIVEN(Buffer, Null)
{
    fill_from(0);
    handle = NULL;
}

GIVEN(Call, Put)
{
    call = PUT;
}

GIVEN(Call, Overwrite)
{
    call = OVERWRITE;
}

GIVEN(Call, Get)
{
    call = GET;
}

GIVEN(Call, Peek)
{
    call = PEEK;
}

GIVEN(Size, Four)
{
    size = 4;
}

GIVEN(Size, Five)
{
    size = 5;
}

GIVEN(Size, Six)
{
    size = 6;
}

GIVEN(Size, Seven)
{
    size = 7;
}

GIVEN(Size, Ten)
{
    size = 10;
}

GIVEN(Size, Eleven)
{
    size = 11;
}

GIVEN(Size, Zero)
{
    size = 0;
}

GIVEN(Size, Negative)
{
    size = -1;
}

GIVEN(Message, Valid)
{
    pointer = message;
}

GIVEN(Message, Null)
{
    pointer = NULL;
}

GIVEN(Caller, Task)
{
    caller = call_in_this_task;
}

GIVEN(Caller, Handler)
{
    caller = call_in_handler;
}

static void move(void)
{
    if (call == PUT) {
        result = rt_scb_put(handle, pointer, size);
    } else if (call == OVERWRITE) {
        result = rt_scb_ovrwr(handle, pointer, size);
    } else if (call == GET) {
        result = rt_scb_get(handle, pointer, size);
    } else {
        result = rt_scb_evdrp(handle, pointer, size);
    }
}

WHEN()
{
    caller(move);
}

THEN(Result, Zero)
{
    CHECK_EQUAL(result, 0);
}

THEN(Result, Size)
{
    CHECK_EQUAL(result, size);
}

THEN(Stream, Same)
{
    CHECK_TEXT(drain(ring), "abcd");
}

THEN(Stream, Appended)
{
    char all[] = "abcd0123456789";
    const int length = 4 + size;

    all[length] = '\0';
    CHECK_TEXT(drain(ring), &all[(length > CAPACITY) ? (length - CAPACITY) : 0]);
}

THEN(Stream, Empty)
{
    CHECK_TEXT(drain(ring), "");
}

THEN(Copy, Oldest)
{
    CHECK_TEXT(message, "abcd456789X");
}

THEN(Copy, Untouched)
{
    CHECK_TEXT(message, "0123456789X");
}

TEARDOWN()
{
    (void)drop_references(RING);
}

CASE("rtai/scb/named")
{
    CHECK_POINTER(rt_scb_init(RING, 0, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_scb_init(RING, -1, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_scb_init(RING, LARGEST_INT, USE_VMALLOC), NULL);
    CHECK_POINTER(rt_scb_init(RING, 1, 1000U), NULL);
    CHECK_POINTER(rt_scb_init(GLOBAL_HEAP_ID, 1, USE_VMALLOC), NULL);
    ring = rt_scb_init(RING, 4096, USE_GFP_DMA);
    CHECK_EQUAL(rt_scb_frbs(ring), 4096);
    CHECK_EQUAL(rt_scb_put(ring, "kept", 4), 0);
    CHECK_POINTER(rt_scb_init(RING, 0, USE_VMALLOC), ring);
    CHECK_POINTER(rt_scb_init(RING, 100000, 1000U), ring);
    CHECK_EQUAL(rt_scb_delete(RING), 8192);
    CHECK_EQUAL(rt_scb_delete(RING), 8192);
    CHECK_TEXT(drain(ring), "kept");
    CHECK_EQUAL(rt_scb_frbs(ring), 4096);
    CHECK_EQUAL(rt_scb_delete(RING), 8192);
    CHECK_EQUAL(rt_scb_delete(RING), 0);
    CHECK_POINTER(rt_scb_init(RING, 0, USE_VMALLOC), NULL);
}

CASE("rtai/scb/own-memory")
{
    static RTEMS_ALIGNED(4) unsigned char area[48];

    for (int offset = 4; offset < 8; offset++) {
        const unsigned long address = (unsigned long)&area[offset];
        const int capacity = (32 - CADASTRE_SCB_HEADER_SIZE) - ((8 - offset) % 4);

        (void)memset(area, 0xA5, sizeof(area));
        CHECK_POINTER(rt_scb_init(RING, 32, address), NULL);
        (void)memset(&area[offset], 0, 32U);
        CHECK_POINTER(rt_scb_init(RING, 0, address), NULL);
        CHECK_POINTER(rt_scb_init(RING, CADASTRE_SCB_HEADER_SIZE, address), NULL);
        ring = rt_scb_init(RING, 32, address);
        CHECK_EQUAL(rt_scb_frbs(ring), capacity);
        for (int round = 0; round < 10; round++) {
            CHECK_EQUAL(rt_scb_ovrwr(ring, "1234567", 7), 0);
        }
        CHECK_POINTER(rt_scb_init(RING, 0, address), ring);
        CHECK_POINTER(rt_scb_init(RING, 32, address), ring);
        CHECK_EQUAL(rt_scb_avbs(ring), capacity);
        CHECK(is_all(area, (size_t)offset, 0xA5U) && is_all(&area[offset + 32], 8U, 0xA5U));
        CHECK_EQUAL(rt_scb_delete(RING), 0);
    }
}

CASE("rtai/scb/counts")
{
    uint32_t random = 1U;
    int waiting = 0;

    create();
    for (int round = 0; round < 2000; round++) {
        const uint32_t choice = random_below(&random, 5U);
        const int count = 1 + (int)random_below(&random, CAPACITY);

        if (choice == 0U) {
            REQUIRE(rt_scb_ovrwr(ring, message, count) == 0);
            waiting = ((waiting + count) > CAPACITY) ? CAPACITY : (waiting + count);
        } else if (choice == 1U) {
            const bool fits = count <= rt_scb_frbs(ring);

            REQUIRE((rt_scb_put(ring, message, count) == 0) == fits);
            waiting += fits ? count : 0;
        } else {
            REQUIRE((rt_scb_get(ring, message, count) == 0) == (count <= waiting));
            waiting -= (count <= waiting) ? count : 0;
        }
        REQUIRE((rt_scb_avbs(ring) == waiting) && (rt_scb_bytes(ring) == waiting));
        REQUIRE(rt_scb_frbs(ring) == (CAPACITY - waiting));
    }
    CHECK_EQUAL(rt_scb_avbs(NULL), 0);
    CHECK_EQUAL(rt_scb_frbs(NULL), 0);
    CHECK_EQUAL(drop_references(RING), 1);
}

CASE("rtai/scb/reset")
{
    create();
    rt_scb_reset(ring);
    rt_scb_reset(NULL);
    CHECK_EQUAL(rt_scb_put(ring, "old", 3), 0);
    rt_scb_reset(ring);
    CHECK_EQUAL(rt_scb_put(ring, "0123456789", CAPACITY), 0);
    CHECK_TEXT(drain(ring), "0123456789");
    CHECK_EQUAL(drop_references(RING), 1);
}
