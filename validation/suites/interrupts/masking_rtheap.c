/* A fixed rtheap works with interrupts masked, so this searches for its slowest calls. */
#include <rtai_malloc.h>

#include "interrupts/probe.h"

#define GRAIN 16U
#define ZONE_GRAINS 144U
#define SLOTS 14U
#define STEPS 500U
/* Where two of the tree's largest subtrees meet, in grains. Late leaves are the slowest to find. */
#define WATERSHED (0x4000U * 32U)
#define LAST_WATERSHED (0x7000U * 32U)

static rtheap_t heap;
static void *block;
static u_long block_size;
static int status;
static uint32_t random_state = 2463534242U;

static uint32_t draw(uint32_t range)
{
    random_state ^= random_state << 13U;
    random_state ^= random_state >> 17U;
    random_state ^= random_state << 5U;
    return random_state % range;
}

static void start_heap(void)
{
    CHECK_EQUAL(rtheap_init(&heap, large, LARGE - 4096U, 4096U, 0), 0);
}

static void allocate(void)
{
    block = rtheap_alloc(&heap, block_size, 0);
}

static void release(void)
{
    status = rtheap_free(&heap, block);
}

/* With nothing else free, each call changes every level of the tree. */
static uint8_t *leave_zone(uint32_t first)
{
    start_heap();
    uint8_t *const below = rtheap_alloc(&heap, first * GRAIN, 0);
    void *const zone = rtheap_alloc(&heap, ZONE_GRAINS * GRAIN, 0);

    for (u_long size = LARGE; size >= GRAIN; size /= 2U) {
        (void)rtheap_alloc(&heap, size, 0);
    }
    REQUIRE((below != NULL) && (rtheap_free(&heap, zone) == 0));
    return below;
}

static void search(uint32_t first)
{
    void *slots[SLOTS] = {NULL};

    /* The address that is furthest from the next free block. */
    block = &leave_zone(first)[GRAIN];
    probe(release, EVERY_INSTRUCTION, WINDOW_DEPTHS);
    CHECK_EQUAL(status, RTHEAP_PARAM);
    for (uint32_t count = 0U; count < STEPS; count++) {
        void **const slot = &slots[draw(SLOTS)];

        block = *slot;
        if (block == NULL) {
            block_size = GRAIN * (1U + draw(60U >> draw(6U)));
            probe(allocate, EVERY_INSTRUCTION, WINDOW_DEPTHS);
            *slot = block;
        } else {
            probe(release, EVERY_INSTRUCTION, WINDOW_DEPTHS);
            CHECK_EQUAL(status, 0);
            *slot = NULL;
        }
    }
}

CASE("interrupts/masked-time-rtheap")
{
    probe(start_heap, SAMPLED, WINDOW_DEPTHS);
    report_masked("start of a 16 MiB rtheap, sampled");
    search(WATERSHED - (ZONE_GRAINS / 2U));
    search(WATERSHED - ZONE_GRAINS - 1U);
    search(LAST_WATERSHED - (ZONE_GRAINS / 2U));
    report_masked("calls on a 16 MiB rtheap");
}
