/* Many users of one heap at once, with a pattern in every chunk. */
#include <pthread.h>
#include <stdio.h>
#include <time.h>

#include "jobs.h"

#define SIZE (1 << 20)
#define WORKERS 4
#define SLOTS 64
#define NAMES 8
#define NAMED_WORDS 16
#define KILLS 1000

/* In a block that the test shares with its workers. */
typedef struct {
    volatile long operations[WORKERS];
    volatile bool in_call[WORKERS];
    volatile bool stop;
    uint64_t seed;
    long quota;
} board;

typedef struct {
    void *chunk;
    uint32_t size;
    uint32_t key;
    bool named;
} slot;

/* All holders of a name write the same words, so each word is still zero or right. */
static void visit_named(const slot *held)
{
    volatile uint32_t *const words = held->chunk;

    for (uint32_t at = 0; at < NAMED_WORDS; at++) {
        const uint32_t word = words[at];
        const uint32_t right = (held->key << 16) + at;

        EXPECT(word == right || (word == 0 && held->size == 0));
        words[at] = right;
    }
}

static void take(slot *held, uint64_t *random, volatile bool *in_call)
{
    held->named = random_below(random, 16) == 0;
    held->key = held->named ? 1 + random_below(random, NAMES) : random_below(random, UINT32_MAX);
    held->size = held->named ? 0 : 1 + random_below(random, 16U << random_below(random, 8));
    *in_call = true;
    held->chunk = held->named ? rt_named_halloc(held->key, NAMED_WORDS * sizeof(uint32_t))
                              : rt_halloc((int)held->size);
    *in_call = false;
    EXPECT(held->chunk != NULL);
    if (held->named) {
        visit_named(held);
        held->size = 1;
    } else {
        fill(held->chunk, held->size, held->key);
    }
}

static void give(slot *held, volatile bool *in_call)
{
    if (held->named) {
        visit_named(held);
    } else {
        EXPECT(is_filled(held->chunk, held->size, held->key));
    }
    *in_call = true;
    (held->named ? rt_named_hfree : rt_hfree)(held->chunk);
    *in_call = false;
    held->chunk = NULL;
}

static long work(long me)
{
    board *const shared = rt_shm_alloc(BLOCK, 0, USE_VMALLOC);
    uint64_t random = shared->seed + ((uint64_t)me << 32) + (uint64_t)shared->operations[me];
    slot slots[SLOTS] = {0};

    EXPECT(rt_heap_open(HEAP, 0, USE_VMALLOC) != NULL);
    while (!shared->stop && shared->operations[me] != shared->quota) {
        slot *const held = &slots[random_below(&random, SLOTS)];

        if (held->chunk == NULL) {
            take(held, &random, &shared->in_call[me]);
        } else {
            give(held, &shared->in_call[me]);
        }
        shared->operations[me]++;
    }
    for (int index = 0; index < SLOTS; index++) {
        if (slots[index].chunk != NULL) {
            give(&slots[index], &shared->in_call[me]);
        }
    }
    return shared->operations[me];
}

static board *set_up(long quota)
{
    board *const shared = (board *)take_block(sizeof(board));

    EXPECT(shared != NULL && open_heap(SIZE) != 0);
    shared->seed = fresh_seed();
    shared->quota = quota;
    return shared;
}

static void start(peer workers[WORKERS])
{
    for (long index = 0; index < WORKERS; index++) {
        workers[index] = peer_start();
    }
    for (long index = 0; index < WORKERS; index++) {
        peer_tell(workers[index], work, index);
    }
}

static long finish(const peer workers[WORKERS])
{
    long total = 0;

    for (long index = 0; index < WORKERS; index++) {
        total += peer_answer(workers[index]);
        peer_exit(workers[index]);
    }
    expect_empty_heap(SIZE);
    return total;
}

TEST(million_operations, "million-operations")
{
    peer workers[WORKERS];

    set_up(1000000 / WORKERS);
    start(workers);
    EXPECT_EQUAL(finish(workers), 1000000);
}

static void nap(uint32_t microseconds)
{
    nanosleep(&(struct timespec){0, 1000L * microseconds}, NULL);
}

static void await_progress(const board *shared)
{
    long before[WORKERS];

    for (int index = 0; index < WORKERS; index++) {
        before[index] = shared->operations[index];
    }
    for (int index = 0; index < WORKERS; index++) {
        while (shared->operations[index] < before[index] + SLOTS) {
            nap(100);
        }
    }
}

/* Worker 0 is spared, so that some patterns live through every kill. */
TEST(random_kills, "random-kills")
{
    board *const shared = set_up(-1);
    uint64_t random = shared->seed;
    peer workers[WORKERS];
    int in_call = 0;

    start(workers);
    for (int kill = 0; kill < KILLS; kill++) {
        const long victim = 1 + random_below(&random, WORKERS - 1);

        await_progress(shared);
        nap(random_below(&random, 1000));
        peer_kill(workers[victim]);
        in_call += shared->in_call[victim];
        EXPECT(cadastre_rtai_heap_check(HEAP));
        workers[victim] = peer_start();
        peer_tell(workers[victim], work, victim);
    }
    await_progress(shared);
    shared->stop = true;
    const long total = finish(workers);

    EXPECT(in_call > 0);
    printf("%d kills, %d inside a call, over %ld operations\n", KILLS, in_call, total);
}

static rtheap_t private_heap;

static void *work_in_thread(void *argument)
{
    uint64_t random = (uint64_t)argument;

    for (uint32_t round = 0; round < 20000; round++) {
        const uint32_t size = 1 + random_below(&random, 600);
        const uint32_t key = random_below(&random, UINT32_MAX);
        void *const block = rtheap_alloc(&private_heap, size, RTHEAP_EXTEND);

        EXPECT(block != NULL);
        fill(block, size, key);
        if (round % 64 == 0) {
            EXPECT(rt_shm_alloc(RING, 1, USE_VMALLOC) != NULL);
            EXPECT_EQUAL(rt_shm_free(RING), 4096);
        }
        EXPECT(is_filled(block, size, key));
        EXPECT_EQUAL(rtheap_free(&private_heap, block), 0);
    }
    work((long)argument);
    return NULL;
}

TEST(threads, "threads")
{
    pthread_t workers[WORKERS];

    set_up(20000);
    EXPECT_EQUAL(rtheap_init(&private_heap, NULL, 1024, 16, 0), 0);
    for (long index = 0; index < WORKERS; index++) {
        EXPECT_EQUAL(pthread_create(&workers[index], NULL, work_in_thread, (void *)index), 0);
    }
    for (long index = 0; index < WORKERS; index++) {
        EXPECT_EQUAL(pthread_join(workers[index], NULL), 0);
    }
    rtheap_destroy(&private_heap, 0);
    expect_empty_heap(SIZE);
    EXPECT(!exists(RING));
}
