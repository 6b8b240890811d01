/*
 * Kills at every moment that can matter. Other processes see a death only through the file and its
 * locks, so a traced child is killed after each store that changes the file, or each system call.
 */
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/wait.h>
#include <unistd.h>

#include "jobs.h"

#define SIZE 4096

/* Not the defaults: shorter searches mean fewer steps, and the limits get a test. */
const cadastre_rtai_configuration cadastre_rtai_limits = {.global_heap_size = 5000, .names = 3};

static bool stops_with(pid_t child, int signal_number)
{
    int status;

    EXPECT_EQUAL(waitpid(child, &status, 0), child);
    EXPECT(WIFSTOPPED(status));
    EXPECT(WSTOPSIG(status) == SIGTRAP || WSTOPSIG(status) == SIGSTOP);
    return WSTOPSIG(status) == signal_number;
}

static pid_t start_traced(void (*prepare)(void), void (*act)(void))
{
    const pid_t child = child_start();

    if (child == 0) {
        prepare();
        EXPECT_EQUAL(ptrace(PTRACE_TRACEME, 0, NULL, NULL), 0);
        kill(getpid(), SIGSTOP);
        act();
        kill(getpid(), SIGSTOP);
        _exit(1);
    }
    EXPECT(stops_with(child, SIGSTOP));
    return child;
}

/* False if the child has finished. */
static bool step(pid_t child, enum __ptrace_request how_far)
{
    EXPECT_EQUAL(ptrace(how_far, child, NULL, NULL), 0);
    return stops_with(child, SIGTRAP);
}

/* False if the child finished before that many changes to the heap's lock and bookkeeping. */
static bool kill_after_stores(void (*prepare)(void), void (*act)(void), int stores)
{
    static char seen[2][1 << 16];
    const pid_t child = start_traced(prepare, act);
    const int file = open(path_of(HEAP), O_RDONLY);
    const ssize_t size = lseek(file, 0, SEEK_END) - SIZE;
    bool running = true;

    EXPECT_EQUAL(pread(file, seen[0], (size_t)size, 0), size);
    while (running && stores != 0) {
        running = step(child, PTRACE_SINGLESTEP);
        EXPECT_EQUAL(pread(file, seen[1], (size_t)size, 0), size);
        if (memcmp(seen[0], seen[1], (size_t)size) != 0) {
            memcpy(seen[0], seen[1], (size_t)size);
            stores--;
        }
    }
    child_kill(child);
    close(file);
    return running;
}

static long chunk;

static void nothing(void) {}

static void allocate(void)
{
    chunk = get_chunk(600);
}

static void release(void)
{
    free_chunk(chunk);
}

static void allocate_named(void)
{
    chunk = get_named(600);
}

static void release_named(void)
{
    free_named(chunk);
}

/* The test keeps a chunk on each side of a hole that the child's chunk fills partly. */
static int kill_at_each_store(void (*prepare)(void), void (*act)(void), void (*spoil)(void))
{
    bool unfinished = true;
    int kills = 0;

    while (unfinished) {
        EXPECT(open_heap(SIZE) != 0);
        EXPECT(get_chunk(16) == 0 && get_chunk(1008) == 16);
        EXPECT(rt_named_halloc(1, 100) == &base[1024]);
        free_chunk(16);
        fill(base, 16, 1);
        fill(&base[1024], 100, 2);
        spoil();
        unfinished = kill_after_stores(prepare, act, ++kills);

        EXPECT(cadastre_rtai_heap_check(HEAP));
        EXPECT_EQUAL(get_named(0), NONE);
        EXPECT(rt_named_halloc(1, 0) == &base[1024]);
        EXPECT_EQUAL(get_chunk(SIZE - 1136), 1136);
        EXPECT_EQUAL(get_chunk(1008), 16);
        EXPECT_EQUAL(get_chunk(1), NONE);
        EXPECT(is_filled(base, 16, 1) && is_filled(&base[1024], 100, 2));
        EXPECT_EQUAL(rt_heap_close(HEAP, base), SIZE);
    }
    EXPECT(kills > 8);
    return kills;
}

static void leave_orphans(void)
{
    const peer other = peer_start();

    peer_ask(other, open_heap, 0);
    EXPECT(peer_ask(other, get_chunk, 600) == 16 && peer_ask(other, get_named, 100) == 624);
    peer_kill(other);
}

static void die_in_an_allocation(void)
{
    EXPECT(kill_after_stores(nothing, allocate, 10));
}

static void reclaim(void)
{
    get_chunk(SIZE);
}

TEST(killed_at_each_store, "killed-at-each-store")
{
    int kills = kill_at_each_store(nothing, allocate, nothing);

    kills += kill_at_each_store(allocate, release, nothing);
    kills += kill_at_each_store(nothing, allocate_named, nothing);
    kills += kill_at_each_store(allocate_named, release_named, nothing);
    kills += kill_at_each_store(allocate_named, release, nothing);
    printf("%d kills\n", kills);
}

TEST(killed_in_recovery, "killed-in-recovery")
{
    int kills = kill_at_each_store(nothing, release_named, die_in_an_allocation);

    kills += kill_at_each_store(nothing, reclaim, leave_orphans);
    printf("%d kills\n", kills);
}

static void open_and_close(void)
{
    open_heap(SIZE);
    rt_heap_close(HEAP, base);
}

TEST(killed_at_each_system_call, "killed-at-each-system-call")
{
    bool unfinished = true;
    int kills = 0;

    while (unfinished) {
        /* Every other round holds a block, so that no sweep clears the way. */
        const bool sweep = kills % 2 == 0;

        EXPECT(sweep || take_block(1) != 0);
        const pid_t child = start_traced(nothing, open_and_close);

        kills++;
        for (int stops = 0; unfinished && stops < kills; stops++) {
            unfinished = step(child, PTRACE_SYSCALL);
        }
        child_kill(child);
        EXPECT(open_heap(2 * SIZE) != 0);
        expect_empty_heap(2 * SIZE);
        EXPECT_EQUAL(rt_heap_close(HEAP, base), 2 * SIZE);
        rt_shm_free(BLOCK);
        EXPECT_EQUAL(file_count(), 0);
    }
    EXPECT(kills > 40);
    printf("%d kills\n", kills);
}

TEST(own_limits, "own-limits")
{
    EXPECT(rt_global_heap_open() != NULL && open_heap(SIZE) != 0);
    for (unsigned long name = 1; name <= 4; name++) {
        EXPECT_EQUAL(rt_named_halloc(name, 1) != NULL, name <= 3);
        EXPECT_EQUAL(rt_shm_alloc(name, 1, USE_VMALLOC) != NULL, name <= 1);
    }
    EXPECT_EQUAL(rt_global_heap_close(), 8192);
}
