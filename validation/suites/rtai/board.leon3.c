/* What only the board can show: one address space, a finite workspace, and instruction counts. */
#include <string.h>

#include "rtai/support.h"

#define GPTIMER ((volatile uint32_t *)0x80000300U)
#define TIMER_LINE 7U
#define ENABLE_RESTART_LOAD 7U
#define ENABLE_LOAD_INTERRUPT 13U
#define SLOTS 2000U

enum {
    SCALER_RELOAD = 1,
    COUNTER = 8,
    RELOAD,
    CONTROL
};

static rtheap_t heap;

void *free_address(void)
{
    return (void *)0x60000000U;
}

CASE("rtai/shm/one-address-space")
{
    char *const block = rt_shm_alloc_adr(free_address(), BLOCK, 1, USE_VMALLOC);

    REQUIRE((block != NULL) && (block != MAP_FAILED) && (block != free_address()));
    CHECK(is_all(block, 4096U, 0U));
    CHECK_EQUAL(rt_shm_free(BLOCK), 4096);
    CHECK_POINTER(rtai_malloc_adr(free_address(), BLOCK, 1), block);
    CHECK_EQUAL(rt_shm_free(BLOCK), 4096);
}

CASE("rtai/global/lasting")
{
    REQUIRE(rt_global_heap_open() != NULL);
    char *const chunk = rt_named_malloc(CHUNK, 1);

    REQUIRE(chunk != NULL);
    *chunk = 7;
    CHECK_EQUAL(drop_references(GLOBAL_HEAP_ID), 1);
    CHECK_POINTER(rt_named_malloc(CHUNK, 0), chunk);
    CHECK_EQUAL(*chunk, 7);
    rt_free(chunk);
}

/* Takes all of the workspace that blocks can, and says how much that was. */
static int exhaust(void)
{
    unsigned long name = 0U;
    int total = 0;

    for (int size = 1 << 30; size >= 4096; size /= 2) {
        while (rt_shm_alloc(name, size, USE_VMALLOC) != NULL) {
            total += size;
            name++;
        }
    }
    return total;
}

static void relieve(void)
{
    for (unsigned long name = 0U; name < 256U; name++) {
        (void)drop_references(name);
    }
}

CASE("rtai/shm/workspace")
{
    const int total = exhaust();
    rtheap_t other;

    relieve();
    REQUIRE(rtheap_init(&heap, NULL, 65536U, 8U, 0) == 0);
    for (int extent = 0; extent < 3; extent++) {
        CHECK(rtheap_alloc(&heap, 40000U, RTHEAP_EXTEND) != NULL);
    }
    REQUIRE(rt_heap_open(HEAP, 65536, USE_VMALLOC) != NULL);
    CHECK_AT_MOST(exhaust(), total - (4 * 65536));
    CHECK_POINTER(rt_heap_open(OTHER_HEAP, 65536, USE_VMALLOC), NULL);
    CHECK_POINTER(rtheap_alloc(&heap, 40000U, RTHEAP_EXTEND), NULL);
    CHECK_EQUAL(rtheap_init(&other, NULL, 65536U, 8U, 0), RTHEAP_NOMEM);
    relieve();
    rtheap_destroy(&heap, 0);
    CHECK_EQUAL(drop_references(HEAP), 1);
    CHECK_EQUAL(exhaust(), total);
    relieve();
}

static void replace_block(unsigned char **block, unsigned char mark)
{
    if (*block != NULL) {
        CHECK(is_all(*block, 16U, mark));
        CHECK_EQUAL(rtheap_free(&heap, *block), 0);
    }
    *block = rtheap_alloc(&heap, mark, 0);
    if (CHECK(*block != NULL)) {
        (void)memset(*block, mark, 16U);
    }
}

static unsigned char *handlers_block;
static volatile uint32_t interruptions;

/* Frees and allocates in turn, so that each interrupt changes the heap under the task. */
static void on_timer(void *argument)
{
    (void)argument;
    if (handlers_block == NULL) {
        replace_block(&handlers_block, 0x55U);
    } else {
        CHECK(is_all(handlers_block, 16U, 0x55U));
        CHECK_EQUAL(rtheap_free(&heap, handlers_block), 0);
        handlers_block = NULL;
    }
    interruptions++;
}

/* At an icount shift of 10 an instruction lasts 1024 ns, and the timer's clock is 40 MHz. */
static uint32_t instructions_in(uint32_t counts)
{
    return ((counts * (GPTIMER[SCALER_RELOAD] + 1U) * 25U) + 512U) / 1024U;
}

CASE("rtai/rtheap/interrupted")
{
    unsigned char *block = NULL;

    REQUIRE(rtheap_init(&heap, NULL, 4096U, 8U, 0) == 0);
    REQUIRE_OK(rtems_interrupt_handler_install(TIMER_LINE, "timer", RTEMS_INTERRUPT_UNIQUE,
                                               on_timer, NULL));
    /* Each delay is tried with an allocation in the handler, and with a free. */
    for (uint32_t round = 0U; instructions_in(round / 2U) < 1500U; round++) {
        GPTIMER[RELOAD] = 1U + (round / 2U);
        GPTIMER[CONTROL] = ENABLE_LOAD_INTERRUPT;
        while (interruptions == round) {
            replace_block(&block, 0x33U);
        }
    }
    CHECK_EQUAL(rtheap_free(&heap, block), 0);
    CHECK(rtheap_alloc(&heap, 3500U, 0) != NULL);
    FIGURE("interrupts", interruptions, "in all");
    rtheap_destroy(&heap, 0);
}

CASE("rtai/rtheap/masked-time")
{
    static void *blocks[SLOTS];
    void *const area = rt_shm_alloc(BLOCK, 0x1000000, USE_VMALLOC);
    uint32_t longest[2] = {0U, 0U};
    uint32_t random = 1U;
    rtems_interrupt_level level;

    REQUIRE((area != NULL) && (rtheap_init(&heap, area, 0x1000000U - 8U, 8U, 0) == 0));
    GPTIMER[RELOAD] = UINT32_MAX;
    for (uint32_t round = 0U; round < 100000U; round++) {
        void **const block = &blocks[random_below(&random, SLOTS)];
        const u_long size = 1U + random_below(&random, 16U << random_below(&random, 15U));
        const bool is_free = *block != NULL;

        rtems_interrupt_disable(level);
        GPTIMER[CONTROL] = ENABLE_RESTART_LOAD;
        const uint32_t before = GPTIMER[COUNTER];

        if (is_free) {
            (void)rtheap_free(&heap, *block);
            *block = NULL;
        } else {
            *block = rtheap_alloc(&heap, size, 0);
        }
        const uint32_t taken = instructions_in(before - GPTIMER[COUNTER]);

        rtems_interrupt_enable(level);
        longest[is_free] = (taken > longest[is_free]) ? taken : longest[is_free];
    }
    GPTIMER[CONTROL] = 0U;
    FIGURE("longest rtheap_alloc", longest[0], "instructions");
    FIGURE("longest rtheap_free", longest[1], "instructions");
    for (int call = 0; call < 2; call++) {
        CHECK_AT_LEAST(longest[call], 50);
        CHECK_AT_MOST(longest[call], 500);
    }
    CHECK_EQUAL(drop_references(BLOCK), 1);
}
