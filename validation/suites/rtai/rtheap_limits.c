#include "rtai/support.h"

#define LARGEST (0x1000000U - 8U)

static RTEMS_ALIGNED(16) unsigned char area[65536 + 16];
static rtheap_t heap;

CASE("rtai/rtheap/rounding")
{
    for (u_long page = 8U; page <= 32768U; page *= 2U) {
        REQUIRE(rtheap_init(&heap, area, 65536U, page, 0) == 0);
        char *next = rtheap_alloc(&heap, 1U, 0);

        next = &next[16];
        for (u_long size = 1U; size <= 100U; size++) {
            CHECK_POINTER(rtheap_alloc(&heap, size, 0), next);
            next = &next[((size + 15U) / 16U) * 16U];
        }
    }
}

static void expect_room(void *memory, u_long size)
{
    REQUIRE(rtheap_init(&heap, memory, size, 8U, 0) == 0);
    CHECK(rtheap_alloc(&heap, (size - (size / 14U)) - 320U, 0) != NULL);
    rtheap_destroy(&heap, 0);
}

/* The share of the bookkeeping peaks just after each power of two. */
CASE("rtai/rtheap/overhead")
{
    for (u_long size = 352U; size < 4096U; size += 8U) {
        expect_room(&area[1], size);
    }
    for (u_long power = 4096U; power < LARGEST; power *= 2U) {
        for (u_long step = 0U; step < 8U; step++) {
            expect_room(NULL, power + (step * (power / 64U)));
        }
    }
    expect_room(NULL, LARGEST);
}

static void init_and_destroy(void)
{
    CHECK_EQUAL(rtheap_init(&heap, &area[4096], 4096U, 8U, 0), RTHEAP_PARAM);
    rtheap_destroy(&heap, 0);
}

CASE("rtai/rtheap/thread-only")
{
    REQUIRE(rtheap_init(&heap, area, 4096U, 8U, 0) == 0);
    void *const block = rtheap_alloc(&heap, 1U, 0);

    call_in_handler(init_and_destroy);
    CHECK_EQUAL(rtheap_free(&heap, block), 0);
}

static volatile bool rival_ran;

static rtems_task rival(rtems_task_argument argument)
{
    (void)argument;
    rival_ran = true;
    rtems_task_exit();
}

CASE("rtai/rtheap/no-rescheduling")
{
    (void)start_task(OWN_PRIORITY, rival, 0U);
    REQUIRE(rtheap_init(&heap, NULL, 4096U, 8U, 0) == 0);
    CHECK(rtheap_alloc(&heap, 3000U, RTHEAP_EXTEND) != NULL);
    CHECK_EQUAL(rtheap_free(&heap, rtheap_alloc(&heap, 3000U, RTHEAP_EXTEND)), 0);
    rtheap_destroy(&heap, 0);
    CHECK(!rival_ran);
    REQUIRE_OK(rtems_task_wake_after(RTEMS_YIELD_PROCESSOR));
    CHECK(rival_ran);
}
