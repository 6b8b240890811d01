/* Named blocks, and the life of their files. */
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "jobs.h"

#define LARGE (64 << 20)

TEST(shared_block, "shared-block")
{
    const peer other = peer_start();

    EXPECT_EQUAL(peer_ask(other, take_block, 0), 0);
    EXPECT_EQUAL(file_count(), 0);
    EXPECT(take_block(5000) != 0);
    EXPECT(is_zero(base, 8192));
    mark(8191);
    EXPECT_EQUAL(peer_ask(other, free_name, BLOCK), 0);
    EXPECT(peer_ask(other, take_block, 1 << 20) != 0);
    EXPECT_EQUAL(peer_ask(other, peek, 8191), MARK);
    peer_ask(other, mark, 0);
    EXPECT_EQUAL(peek(0), MARK);

    EXPECT_EQUAL(rt_shm_free(BLOCK), 8192);
    EXPECT(!is_mapped(base));
    EXPECT_EQUAL(rt_shm_free(BLOCK), 0);
    EXPECT(take_block(0) != 0);
    EXPECT_EQUAL(peek(0), MARK);
    EXPECT_EQUAL(peer_ask(other, free_name, BLOCK), 8192);
    EXPECT(exists(BLOCK));
    EXPECT_EQUAL(rt_shm_free(BLOCK), 8192);
    EXPECT(!exists(BLOCK));
    peer_exit(other);
}

static long check_and_refill(long size)
{
    EXPECT(is_filled(base, (size_t)size, 1));
    fill(base, (size_t)size, 2);
    return 0;
}

TEST(large_block, "large-block")
{
    const peer other = peer_start();

    EXPECT(take_block(LARGE) != 0);
    EXPECT(is_zero(base, LARGE));
    fill(base, LARGE, 1);
    EXPECT(peer_ask(other, take_block, 0) != 0);
    peer_ask(other, check_and_refill, LARGE);
    EXPECT(is_filled(base, LARGE, 2));
    EXPECT_EQUAL(rt_shm_free(BLOCK), LARGE);
    EXPECT_EQUAL(peer_ask(other, free_name, BLOCK), LARGE);
    EXPECT(!exists(BLOCK));
    peer_exit(other);
}

TEST(placed_block, "placed-block")
{
    const long page = sysconf(_SC_PAGESIZE);
    char *const room = mmap(NULL, 1 << 26, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    char *const place = &room[1 << 25];
    const peer other = peer_start();

    EXPECT(rt_shm_alloc_adr(place, BLOCK, 100, USE_VMALLOC) == MAP_FAILED);
    EXPECT(rtai_malloc_adr(place, BLOCK, 100) == NULL);
    EXPECT(!exists(BLOCK));
    EXPECT(peer_ask(other, take_block, 100) != 0);
    peer_ask(other, mark, 7);
    EXPECT(rt_shm_alloc_adr(place, BLOCK, 100, USE_VMALLOC) == MAP_FAILED);
    EXPECT(exists(BLOCK));

    /* Linux fills a gap from its top, so the library's own mappings keep clear of the place. */
    EXPECT_EQUAL(munmap(place, (size_t)(1024 * page)), 0);
    EXPECT(rt_shm_alloc_adr(&place[1], BLOCK, 100, USE_VMALLOC) == MAP_FAILED);
    EXPECT(rt_shm_alloc_adr(place, BLOCK, 0, USE_VMALLOC) == place);
    EXPECT_EQUAL(place[7], MARK);
    EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);
    EXPECT(rtai_malloc_adr(place, BLOCK, 0) == place);
    EXPECT_EQUAL(rtai_free(BLOCK, place), 4096);
    peer_exit(other);
}

static void use_block_while_exiting(void)
{
    EXPECT(rt_shm_alloc(BLOCK, 0, USE_VMALLOC) == base);
}

static long take_everything(long size)
{
    EXPECT(open_heap(size) != 0 && get_named(size) == 0 && rt_malloc(1) != NULL);
    EXPECT(rt_scb_init(RING, (int)size, USE_VMALLOC) != NULL);
    EXPECT_EQUAL(atexit(use_block_while_exiting), 0);
    return take_block(size);
}

TEST(exit_without_free, "exit-without-free")
{
    const peer other = peer_start();

    EXPECT(peer_ask(other, take_everything, 100) != 0);
    EXPECT_EQUAL(file_count(), 4);
    EXPECT(take_block(0) != 0);
    peer_exit(other);
    EXPECT_EQUAL(file_count(), 1);
    EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);
    EXPECT_EQUAL(file_count(), 0);
}

TEST(killed_holder, "killed-holder")
{
    const peer other = peer_start();

    EXPECT(peer_ask(other, take_everything, 100) != 0);
    peer_ask(other, mark, 0);
    EXPECT(take_block(0) != 0);
    peer_kill(other);
    EXPECT_EQUAL(peek(0), MARK);
    EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);
    EXPECT_EQUAL(file_count(), 0);
}

static void leave_leftovers(void)
{
    const peer other = peer_start();

    EXPECT(peer_ask(other, take_everything, 100) != 0);
    peer_ask(other, mark, 0);
    peer_kill(other);
    EXPECT(exists(BLOCK) && exists(HEAP));
}

TEST(leftovers, "leftovers")
{
    leave_leftovers();
    EXPECT(rt_shm_alloc(1, 1, USE_VMALLOC) != NULL);
    EXPECT_EQUAL(file_count(), 1);

    leave_leftovers();
    EXPECT_EQUAL(open_heap(0), 0);
    EXPECT(!exists(HEAP));
    EXPECT(take_block(9000) != 0);
    EXPECT(is_zero(base, 12288));
    EXPECT_EQUAL(rt_shm_free(BLOCK), 12288);
    /* The exit must take the rest with it. */
}

/*
 * Each process marks the block while it holds it, and says so in a second block that never goes.
 * If two ever held different blocks of one name, one would find the other's mark missing.
 */
static long come_and_go(long me)
{
    volatile long *const rounds = rt_shm_alloc(1, 0, USE_VMALLOC);
    long met = 0;

    for (long round = 1; round <= 2000; round++) {
        volatile long *const marks = (long *)take_block(1);

        EXPECT(marks != NULL);
        marks[me] = round;
        __atomic_store_n(&rounds[me], round, __ATOMIC_SEQ_CST);
        sched_yield();
        for (long other = 0; other < 4; other++) {
            const long theirs = __atomic_load_n(&rounds[other], __ATOMIC_SEQ_CST);

            EXPECT(marks[other] >= theirs);
            met += other != me && theirs != 0;
        }
        __atomic_store_n(&rounds[me], 0, __ATOMIC_SEQ_CST);
        EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);
    }
    return met;
}

TEST(last_out_first_in, "last-out-first-in")
{
    peer others[4];
    long met = 0;

    EXPECT(rt_shm_alloc(1, 1, USE_VMALLOC) != NULL);
    for (long index = 0; index < 4; index++) {
        others[index] = peer_start();
    }
    for (long index = 0; index < 4; index++) {
        peer_tell(others[index], come_and_go, index);
    }
    for (long index = 0; index < 4; index++) {
        met += peer_answer(others[index]);
    }
    EXPECT(!exists(BLOCK));
    for (long index = 0; index < 4; index++) {
        peer_exit(others[index]);
    }
    printf("8000 references met %ld others\n", met);
}

TEST(private_files, "private-files")
{
    static const mode_t masks[] = {0, 0277};

    for (size_t index = 0; index < 2; index++) {
        const mode_t before = umask(masks[index]);
        struct stat status;

        EXPECT(take_block(1) != 0);
        umask(before);
        EXPECT_EQUAL(stat(path_of(BLOCK), &status), 0);
        EXPECT_EQUAL(status.st_mode & 07777, 0600);
        EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);
    }
    /* Nor may an object take the place of a closed stream. */
    const int errors = dup(STDERR_FILENO);

    close(STDERR_FILENO);
    EXPECT(take_block(1) != 0);
    EXPECT_EQUAL(write(STDERR_FILENO, "x", 1), -1);
    dup2(errors, STDERR_FILENO);
}

TEST(name_spaces, "name-spaces")
{
    static const char *const bad[] = {"a/b", "../a", "a.b", "a b", "\xc3\xa9"};
    char own[80];
    char space[96];

    snprintf(own, sizeof(own), "%s", getenv("CADASTRE_NAMESPACE"));
    snprintf(space, sizeof(space), "%s-%0*d", own, 63 - (int)strlen(own), 0);
    setenv("CADASTRE_NAMESPACE", space, 1);
    const peer other = peer_start();

    EXPECT(peer_ask(other, take_block, 1) != 0);
    EXPECT(exists(BLOCK));
    setenv("CADASTRE_NAMESPACE", own, 1);
    EXPECT_EQUAL(take_block(0), 0);
    peer_exit(other);

    strcat(space, "0");
    for (size_t index = 0; index <= sizeof(bad) / sizeof(bad[0]); index++) {
        setenv("CADASTRE_NAMESPACE", index == 0 ? space : bad[index - 1], 1);
        capture_errors();
        EXPECT_EQUAL(take_block(1), 0);
        EXPECT(rt_malloc(1) == NULL);
        expect_error("CADASTRE_NAMESPACE: must be at most 64 letters");
    }
}
