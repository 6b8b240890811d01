/* The circular buffer between processes. */
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>

#include "jobs.h"

#define CAPACITY 65521
#define LONGEST 20000
#define STREAM 100000000L

static uint32_t next_size(uint64_t *random, long left)
{
    const long size = 1 + random_below(random, LONGEST);

    return (uint32_t)(size < left ? size : left);
}

static long write_stream(long seed)
{
    void *const ring = rt_scb_init(RING, CAPACITY, USE_VMALLOC);
    uint64_t random = (uint64_t)seed;
    char message[LONGEST];
    long sent = 0;

    while (sent < STREAM) {
        const uint32_t size = next_size(&random, STREAM - sent);

        fill(message, size, (uint32_t)sent);
        while (rt_scb_put(ring, message, (int)size) != 0) {
            sched_yield();
        }
        sent += size;
    }
    return sent;
}

TEST(stream, "stream")
{
    const peer writer = peer_start();
    uint64_t random = fresh_seed();
    char message[LONGEST];

    peer_tell(writer, write_stream, (long)~random);
    void *const ring = rt_scb_init(RING, CAPACITY, USE_VMALLOC);

    EXPECT(ring != NULL);
    for (long received = 0; received < STREAM;) {
        const uint32_t size = next_size(&random, STREAM - received);

        while (rt_scb_get(ring, message, (int)size) != 0) {
            sched_yield();
        }
        EXPECT(is_filled(message, size, (uint32_t)received));
        received += size;
    }
    EXPECT_EQUAL(peer_answer(writer), STREAM);
    EXPECT_EQUAL(rt_scb_avbs(ring), 0);
    peer_exit(writer);
}

/* More than 2^32 bytes, so that the positions wrap, in a buffer whose size is no power of two. */
TEST(long_stream, "long-stream")
{
    static char message[40000];
    void *const ring = rt_scb_init(RING, CAPACITY, USE_VMALLOC);

    EXPECT_EQUAL(rt_scb_put(ring, message, sizeof(message)), 0);
    for (uint32_t round = 1; round < 120000; round++) {
        const size_t half = sizeof(message) / 2;
        uint32_t first;
        uint32_t last;

        EXPECT_EQUAL(rt_scb_get(ring, message, sizeof(message)), 0);
        memcpy(&first, message, sizeof(first));
        memcpy(&last, &message[2 * half - sizeof(last)], sizeof(last));
        EXPECT(first == round - 1 && last == round - 1);
        memcpy(message, &round, sizeof(round));
        memcpy(&message[2 * half - sizeof(round)], &round, sizeof(round));
        EXPECT_EQUAL(rt_scb_put(ring, message, (int)half), 0);
        EXPECT_EQUAL(rt_scb_put(ring, &message[half], (int)half), 0);
        EXPECT_EQUAL(rt_scb_avbs(ring), sizeof(message));
    }
}

typedef struct {
    uint32_t number;
    char body[252];
} record;

static long overwrite_for_ever(long first)
{
    void *const ring = rt_scb_init(RING, 0, USE_VMALLOC);

    for (record sent = {.number = (uint32_t)first}; ring != NULL; sent.number++) {
        fill(sent.body, sizeof(sent.body), sent.number);
        EXPECT_EQUAL(rt_scb_ovrwr(ring, &sent, sizeof(sent)), 0);
        if (sent.number % 64 == 0) {
            sched_yield();
        }
    }
    return 0;
}

static bool read_record(void *ring, uint32_t *newest)
{
    record received;

    if (rt_scb_get(ring, &received, sizeof(received)) != 0) {
        return false;
    }
    EXPECT(received.number > *newest);
    EXPECT(is_filled(received.body, sizeof(received.body), received.number));
    *newest = received.number;
    return true;
}

TEST(overwriting_writers, "overwriting-writers")
{
    void *const ring = rt_scb_init(RING, 16 * sizeof(record), USE_VMALLOC);
    uint32_t newest = 0;

    for (int round = 0; round < 20; round++) {
        const peer writer = peer_start();

        peer_tell(writer, overwrite_for_ever, newest + 1);
        for (int count = 0; count < 500; count++) {
            while (!read_record(ring, &newest)) {
                sched_yield();
            }
        }
        peer_kill(writer);
        while (read_record(ring, &newest)) {
        }
        EXPECT_EQUAL(rt_scb_avbs(ring), 0);
    }
}

/* A store to a protected page lets the other side act at the worst moment. */
static void *trapped_ring;
static char *trap;
static void (*other_side)(void);

static void spring(int signal_number)
{
    signal(signal_number, SIG_DFL);
    mprotect(trap, 1, PROT_READ | PROT_WRITE);
    other_side();
}

static void set_trap(void *page, void (*action)(void))
{
    trap = page;
    other_side = action;
    signal(SIGSEGV, spring);
    EXPECT_EQUAL(mprotect(trap, 1, PROT_READ), 0);
}

static void lap_twice(void)
{
    rt_scb_ovrwr(trapped_ring, "12345678", 8);
    rt_scb_ovrwr(trapped_ring, "ABCDEFGH", 8);
}

static void read_one(void)
{
    char byte;

    rt_scb_get(trapped_ring, &byte, 1);
}

TEST(overtaken, "overtaken")
{
    char *const message = (char *)take_block(1);

    trapped_ring = rt_scb_init(RING, 8, USE_VMALLOC);
    EXPECT_EQUAL(rt_scb_put(trapped_ring, "abcdefgh", 8), 0);
    set_trap(message, lap_twice);
    EXPECT_EQUAL(rt_scb_get(trapped_ring, message, 2), 0);
    EXPECT_EQUAL(memcmp(message, "AB", 2), 0);

    set_trap(trapped_ring, read_one);
    EXPECT_EQUAL(rt_scb_ovrwr(trapped_ring, "wxyz", 4), 0);
    EXPECT_EQUAL(rt_scb_get(trapped_ring, message, 8), 0);
    EXPECT_EQUAL(memcmp(message, "EFGHwxyz", 8), 0);
}
