/* What processes see of each other in a heap, and what becomes of their chunks. */
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "jobs.h"

#define SIZE 8192
#define PROCESS_SLOTS 125

static peer peer_in_heap(void)
{
    const peer other = peer_start();

    EXPECT(peer_ask(other, open_heap, SIZE) != 0);
    return other;
}

static long open_heap_away_from(long address)
{
    /* If this fails, the address is taken already. */
    mmap((void *)address, SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1,
         0);
    return open_heap(0);
}

TEST(shared_heap, "shared-heap")
{
    const peer other = peer_start();

    EXPECT(open_heap(SIZE) != 0);
    const long theirs = peer_ask(other, open_heap_away_from, (long)base);

    EXPECT(theirs != 0 && theirs != (long)base);
    EXPECT_EQUAL(get_chunk(100), 0);
    EXPECT_EQUAL(peer_ask(other, get_chunk, 100), 112);
    EXPECT_EQUAL(get_named(100), 224);
    mark(224);
    EXPECT_EQUAL(peer_ask(other, get_named, 0), 224);
    EXPECT_EQUAL(peer_ask(other, peek, 224), MARK);

    /* The second call has no reference to give up, and must not take the peer's. */
    free_named(224);
    free_named(224);
    EXPECT_EQUAL(get_chunk(SIZE - 224), NONE);
    peer_ask(other, free_named, 224);
    EXPECT_EQUAL(get_named(0), NONE);
    free_chunk(112);
    peer_ask(other, free_chunk, 0);
    expect_empty_heap(SIZE);
    peer_exit(other);
}

TEST(named_chunk_of_the_dead, "named-chunk-of-the-dead")
{
    EXPECT(open_heap(SIZE) != 0);
    for (int round = 0; round < 3; round++) {
        const peer other = peer_in_heap();

        EXPECT_EQUAL(peer_ask(other, get_named, 100), 0);
        EXPECT_EQUAL(peer_ask(other, get_named, 100), 0);
        peer_ask(other, mark, 0);
        if (round == 0) {
            EXPECT_EQUAL(get_named(0), 0);
            peer_kill(other);
            EXPECT_EQUAL(get_chunk(SIZE), NONE);
            EXPECT_EQUAL(peek(0), MARK);
            free_named(0);
        } else if (round == 1) {
            peer_kill(other);
            EXPECT_EQUAL(get_named(0), NONE);
        } else {
            peer_exit(other);
        }
        expect_empty_heap(SIZE);
    }
}

static long take_every_name(long first)
{
    long count = 0;

    while (rt_named_halloc((unsigned long)(first + count), 1) != NULL) {
        count++;
    }
    return count;
}

TEST(names_of_the_dead, "names-of-the-dead")
{
    const peer other = peer_in_heap();

    EXPECT(open_heap(0) != 0);
    EXPECT_EQUAL(peer_ask(other, take_every_name, 1), 256);
    EXPECT_EQUAL(take_every_name(1000), 0);
    peer_kill(other);
    EXPECT_EQUAL(take_every_name(1000), 256);
}

TEST(forced_free, "forced-free")
{
    const peer other = peer_in_heap();

    EXPECT(open_heap(0) != 0);
    EXPECT_EQUAL(peer_ask(other, get_named, 100), 0);
    free_chunk(0);
    EXPECT_EQUAL(get_named(0), NONE);

    /* The peer's old reference neither keeps nor frees a new chunk of that name and address. */
    EXPECT_EQUAL(get_named(100), 0);
    peer_ask(other, free_named, 0);
    EXPECT_EQUAL(get_chunk(SIZE), NONE);
    free_named(0);
    expect_empty_heap(SIZE);
    EXPECT_EQUAL(peer_ask(other, get_named, 100), 0);
    peer_ask(other, free_named, 0);
    expect_empty_heap(SIZE);
    peer_exit(other);
}

TEST(anonymous_chunks, "anonymous-chunks")
{
    const peer killed = peer_in_heap();
    const peer exits = peer_in_heap();
    const peer closes = peer_in_heap();

    EXPECT(open_heap(0) != 0);
    EXPECT_EQUAL(peer_ask(exits, get_chunk, 16), 0);
    EXPECT_EQUAL(peer_ask(closes, get_chunk, 16), 16);
    EXPECT_EQUAL(peer_ask(killed, get_chunk, 16), 32);
    EXPECT_EQUAL(peer_ask(killed, get_chunk, 100), 48);
    EXPECT_EQUAL(get_chunk(SIZE - 32), NONE);
    peer_exit(exits);
    EXPECT_EQUAL(peer_ask(closes, free_name, HEAP), SIZE);
    peer_kill(closes);
    peer_kill(killed);
    EXPECT_EQUAL(get_chunk(SIZE - 32), 32);
    EXPECT_EQUAL(get_chunk(1), NONE);
    free_chunk(0);
    free_chunk(16);
    free_chunk(32);
    expect_empty_heap(SIZE);
}

TEST(crowded_heap, "crowded-heap")
{
    peer crowd[PROCESS_SLOTS + 1];

    for (long index = 0; index <= PROCESS_SLOTS; index++) {
        crowd[index] = peer_in_heap();
        EXPECT_EQUAL(peer_ask(crowd[index], get_chunk, 16), 16 * index);
    }
    EXPECT(open_heap(0) != 0);
    peer_exit(crowd[PROCESS_SLOTS]);
    for (long index = 0; index < PROCESS_SLOTS; index++) {
        peer_kill(crowd[index]);
    }
    free_chunk(16 * PROCESS_SLOTS);
    expect_empty_heap(SIZE);
}

static long use_global_heap(long size)
{
    base = rt_global_heap_open();
    return (char *)rt_named_malloc(CHUNK, (int)size) - base;
}

TEST(global_heap, "global-heap")
{
    const peer other = peer_start();

    EXPECT_EQUAL(use_global_heap(100), 0);
    mark(0);
    EXPECT_EQUAL(peer_ask(other, use_global_heap, 0), 0);
    EXPECT_EQUAL(rt_global_heap_close(), 2 << 20);
    EXPECT(!is_mapped(base));
    EXPECT_EQUAL(peer_ask(other, peek, 0), MARK);
    EXPECT_EQUAL(peer_ask(other, free_name, GLOBAL_HEAP_ID), 2 << 20);
    rt_free(base);
    rt_named_free(base);
    EXPECT_EQUAL(file_count(), 0);

    /* Without an open, there will be no close. */
    base = rt_malloc(1);
    EXPECT(base != NULL);
    EXPECT_EQUAL(rt_global_heap_close(), 0);
    EXPECT(rt_global_heap_open() == base);
    EXPECT_EQUAL(rt_global_heap_close(), 2 << 20);
    EXPECT(is_mapped(base) && exists(GLOBAL_HEAP_ID));
    peer_exit(other);
}

/* Undoes each change of the bookkeeping that three allocations made, one byte at a time. */
TEST(damaged_heap, "damaged-heap")
{
    static unsigned char before[1 << 17];
    struct stat status;
    int found = 0;

    EXPECT(open_heap(SIZE) != 0);
    const int file = open(path_of(HEAP), O_RDWR);

    EXPECT(fstat(file, &status) == 0 && status.st_size < (off_t)sizeof(before));
    unsigned char *const bytes =
        mmap(NULL, (size_t)status.st_size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);

    EXPECT_EQUAL(read(file, before, sizeof(before)), status.st_size);
    EXPECT(get_chunk(1000) == 0 && get_named(1000) == 1008 && get_chunk(1) == 2016);
    for (off_t at = 128; at < status.st_size; at++) {
        const unsigned char right = bytes[at];

        if (right != before[at]) {
            bytes[at] = before[at];
            found += !cadastre_rtai_heap_check(HEAP);
            bytes[at] = right;
            EXPECT(cadastre_rtai_heap_check(HEAP));
        }
    }
    /* Five marks, the named chunk's page and liveness, and at least one start a chunk. */
    EXPECT(found >= 10);
}
