/*
 * Instruction counts and memory yield of the Region and Partition managers.
 *
 * An ordinary RTEMS application for LEON3.  Run it under QEMU with
 * "-icount shift=10,sleep=off": one instruction then lasts 1024 ns, which the
 * second GPTIMER unit resolves exactly.  Each line is "name value".
 */
#include <rtems.h>
#include <rtems/bspIo.h>

#ifndef SEED
#define SEED 1u
#endif

#define GPTIMER ((volatile uint32_t *)0x80000300u)
enum {
    SCALER,
    SCALER_RELOAD,
    COUNTER = 8,
    RELOAD,
    CONTROL
};

#define AREA_SIZE (1024u * 1024u)
#define SLOTS 20000u

typedef struct {
    uint32_t calls, sum, max;
} cost;

static uint8_t area[AREA_SIZE] __attribute__((aligned(4096)));
static void *slot[SLOTS];
static uint32_t slot_size[SLOTS];
static uint32_t random_state;
static uint32_t empty_cost;
static uint32_t errors;

static void restart_random(void)
{
    random_state = 2463534242u * SEED;
}

static uint32_t next_random(void)
{
    random_state ^= random_state << 13;
    random_state ^= random_state >> 17;
    random_state ^= random_state << 5;
    return random_state;
}

static uint32_t small_size(void)
{
    return 8u + next_random() % 121u;
}

/* 16 to 4095 bytes, each power of two as likely as the next. */
static uint32_t mixed_size(void)
{
    uint32_t base = 16u << (next_random() % 8u);
    return base + next_random() % base;
}

static uint32_t paged_size(void)
{
    return 256u * (1u + next_random() % 4u);
}

/* The timer runs at 40 MHz: 40.96 ticks an instruction. */
static void record(cost *t, uint32_t ticks)
{
    uint32_t instructions = (ticks * 25u + 512u) / 1024u - empty_cost;
    t->calls++;
    t->sum += instructions;
    if (instructions > t->max)
        t->max = instructions;
}

#define TIMED(t, statement)                                                                        \
    do {                                                                                           \
        GPTIMER[CONTROL] = 7u;                                                                     \
        uint32_t before_ = GPTIMER[COUNTER];                                                       \
        statement;                                                                                 \
        record(t, before_ - GPTIMER[COUNTER]);                                                     \
    } while (0)

static void expect_success(rtems_status_code sc)
{
    if (sc != RTEMS_SUCCESSFUL)
        errors++;
}

static void report(const char *workload, const char *call, const cost *t)
{
    printk("%s.%s.mean %u\n", workload, call, (unsigned)(t->sum / t->calls));
    printk("%s.%s.max %u\n", workload, call, (unsigned)t->max);
}

static rtems_id open_region(uint32_t length, uint32_t page)
{
    rtems_id id = 0;
    expect_success(rtems_region_create(rtems_build_name('B', 'N', 'C', 'H'), area, length, page,
                                       RTEMS_DEFAULT_ATTRIBUTES, &id));
    return id;
}

static void close_region(rtems_id id)
{
    for (uint32_t i = 0; i < SLOTS; i++) {
        if (slot[i] != NULL)
            expect_success(rtems_region_return_segment(id, slot[i]));
        slot[i] = NULL;
    }
    expect_success(rtems_region_delete(id));
}

/* Random gets and returns over a fixed number of slots. */
static __attribute__((noinline)) void churn(const char *name, uint32_t page, uint32_t slots,
                                            uint32_t (*size)(void))
{
    rtems_id id = open_region(AREA_SIZE, page);
    cost get = {0}, put = {0};
    rtems_status_code sc;

    restart_random();
    for (uint32_t step = 0; step < 60000u; step++) {
        void **s = &slot[next_random() % slots];
        if (*s == NULL) {
            uint32_t bytes = size();
            TIMED(&get, sc = rtems_region_get_segment(id, bytes, RTEMS_NO_WAIT, 0, s));
        } else {
            TIMED(&put, sc = rtems_region_return_segment(id, *s));
            *s = NULL;
        }
        expect_success(sc);
    }
    report(name, "get", &get);
    report(name, "return", &put);
    close_region(id);
}

/* One request that none of many holes can serve. */
static __attribute__((noinline)) void comb(uint32_t holes)
{
    rtems_id id = open_region(AREA_SIZE, 16u);
    cost get = {0};
    rtems_status_code sc;

    for (uint32_t i = 0; i < 2u * holes; i++)
        expect_success(rtems_region_get_segment(id, 16u, RTEMS_NO_WAIT, 0, &slot[i]));
    for (uint32_t i = 0; i < 2u * holes; i += 2u) {
        expect_success(rtems_region_return_segment(id, slot[i]));
        slot[i] = NULL;
    }
    TIMED(&get, sc = rtems_region_get_segment(id, 256u, RTEMS_NO_WAIT, 0, &slot[0]));
    expect_success(sc);
    printk("comb%u.get %u\n", (unsigned)holes, (unsigned)get.max);
    close_region(id);
}

/* Every hole that fits lies behind fourteen that do not. */
static __attribute__((noinline)) void sieve(void)
{
    const uint32_t groups = 300u, segments = 30u * groups;
    rtems_id id = open_region(AREA_SIZE, 16u);
    cost get = {0}, put = {0};
    rtems_status_code sc;

    for (uint32_t i = 0; i < segments; i++) {
        uint32_t bytes = i % 30u == 28u ? 32u : 16u;
        expect_success(rtems_region_get_segment(id, bytes, RTEMS_NO_WAIT, 0, &slot[i]));
    }
    for (uint32_t i = 0; i < segments; i += 2u) {
        expect_success(rtems_region_return_segment(id, slot[i]));
        slot[i] = NULL;
    }
    for (uint32_t i = 28u; i < segments; i += 30u) {
        TIMED(&get, sc = rtems_region_get_segment(id, 32u, RTEMS_NO_WAIT, 0, &slot[i]));
        expect_success(sc);
    }
    for (uint32_t i = 1u; i < segments; i += 2u) {
        TIMED(&put, sc = rtems_region_return_segment(id, slot[i]));
        expect_success(sc);
        slot[i] = NULL;
    }
    report("sieve", "get", &get);
    report("sieve", "return", &put);
    close_region(id);
}

/* Bytes in use at the first refusal, as the live set slowly grows. */
static uint32_t fill(rtems_id id, uint32_t (*size)(void))
{
    uint32_t live = 0, bytes = 0;

    while (live < SLOTS) {
        if (live > 0u && next_random() % 100u < 47u) {
            uint32_t i = next_random() % live--;
            expect_success(rtems_region_return_segment(id, slot[i]));
            bytes -= slot_size[i];
            slot[i] = slot[live];
            slot_size[i] = slot_size[live];
            slot[live] = NULL;
        } else {
            void *segment;
            slot_size[live] = size();
            if (rtems_region_get_segment(id, slot_size[live], RTEMS_NO_WAIT, 0, &segment) !=
                RTEMS_SUCCESSFUL)
                break;
            slot[live] = segment;
            bytes += slot_size[live++];
        }
    }
    return bytes;
}

/* Share of a 256 KiB area that fill() reaches, bookkeeping counted as lost. */
static void yield(const char *name, uint32_t page, uint32_t (*size)(void))
{
    const uint32_t length = 256u * 1024u, rounds = 16u;
    uint32_t bytes = 0;

    restart_random();
    for (uint32_t round = 0; round < rounds; round++) {
        rtems_id id = open_region(length, page);
        bytes += fill(id, size);
        close_region(id);
    }
    printk("%s.yield_permille %u\n", name, (unsigned)(bytes / rounds * 1000u / length));
}

static __attribute__((noinline)) void partition(void)
{
    rtems_id id = 0;
    cost get = {0}, put = {0};
    rtems_status_code sc;

    restart_random();
    expect_success(rtems_partition_create(rtems_build_name('B', 'N', 'C', 'H'), area, 96u * 1024u,
                                          96u, RTEMS_DEFAULT_ATTRIBUTES, &id));
    for (uint32_t step = 0; step < 20000u; step++) {
        void **s = &slot[next_random() % 1024u];
        if (*s == NULL) {
            TIMED(&get, sc = rtems_partition_get_buffer(id, s));
        } else {
            TIMED(&put, sc = rtems_partition_return_buffer(id, *s));
            *s = NULL;
        }
        expect_success(sc);
    }
    report("partition", "get", &get);
    report("partition", "return", &put);
}

static rtems_task Init(rtems_task_argument unused)
{
    cost empty = {0};

    (void)unused;
    GPTIMER[SCALER_RELOAD] = 0u;
    GPTIMER[SCALER] = 0u;
    GPTIMER[RELOAD] = 0xffffffffu;
    TIMED(&empty, (void)0);
    empty_cost = empty.max;

    churn("small", 8u, 8000u, small_size);
    churn("mixed", 16u, 1000u, mixed_size);
    churn("paged", 256u, 1000u, paged_size);
    sieve();
    comb(100u);
    comb(1000u);
    comb(10000u);
    yield("small", 8u, small_size);
    yield("mixed", 16u, mixed_size);
    yield("paged", 256u, paged_size);
    partition();
    printk("errors %u\n", (unsigned)errors);
    rtems_shutdown_executive(errors);
}

#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
