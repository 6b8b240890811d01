/* Objects that must not be trusted, and a system that has run out of something. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "faults.h"
#include "jobs.h"

/* Places in the header of a file. */
#define MAGIC 0
#define VERSION 8
#define WORD_SIZE 12
#define KIND 16
#define SIZE 20
#define BOOK_SIZE 24

static void expect_refusal(const char *why)
{
    struct stat before;
    struct stat after;

    EXPECT_EQUAL(lstat(path_of(BLOCK), &before), 0);
    capture_errors();
    EXPECT_EQUAL(take_block(100), 0);
    expect_error(why);
    EXPECT_EQUAL(lstat(path_of(BLOCK), &after), 0);
    EXPECT(after.st_ino == before.st_ino && after.st_size == before.st_size);
}

static void add_to_word(unsigned long name, off_t place, int32_t change)
{
    const int file = open(path_of(name), O_RDWR);
    int32_t word;

    EXPECT_EQUAL(pread(file, &word, sizeof(word), place), sizeof(word));
    word += change;
    EXPECT_EQUAL(pwrite(file, &word, sizeof(word), place), sizeof(word));
    close(file);
}

static void expect_refusal_with(off_t place, int32_t change, const char *why)
{
    add_to_word(BLOCK, place, change);
    expect_refusal(why);
    add_to_word(BLOCK, place, -change);
}

static void expect_every_change_to_be_refused(void)
{
    struct stat status;

    fault.other_owner = true;
    expect_refusal("has another owner");
    fault.other_owner = false;
    EXPECT_EQUAL(chmod(path_of(BLOCK), 0660), 0);
    expect_refusal("is open to other users");
    EXPECT_EQUAL(chmod(path_of(BLOCK), 0600), 0);
    expect_refusal_with(MAGIC, 1, "is not a Cadastre object");
    expect_refusal_with(VERSION, 1, "has another layout version");
    expect_refusal_with(WORD_SIZE, -4, "has another layout version");
    expect_refusal_with(SIZE, 4096, "does not have the size");
    expect_refusal_with(SIZE, -100, "does not have the size");
    expect_refusal_with(BOOK_SIZE, -1, "does not have the size");
    EXPECT_EQUAL(stat(path_of(BLOCK), &status), 0);
    for (off_t change = -1; change <= 1; change += 2) {
        EXPECT_EQUAL(truncate(path_of(BLOCK), status.st_size + change), 0);
        expect_refusal("does not have the size");
    }
    EXPECT_EQUAL(truncate(path_of(BLOCK), status.st_size), 0);
}

TEST(changed_objects, "changed-objects")
{
    const peer other = peer_start();

    EXPECT(peer_ask(other, take_block, 100) != 0);
    expect_every_change_to_be_refused();
    EXPECT(take_block(0) != 0);
    EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);

    EXPECT_EQUAL(open_heap(0), 0);
    EXPECT(rt_heap_open(BLOCK, 100, USE_VMALLOC) == NULL);
    EXPECT(rt_scb_init(BLOCK, 100, USE_VMALLOC) == NULL);
    EXPECT(peer_ask(other, open_heap, 100) != 0);
    add_to_word(HEAP, BOOK_SIZE, -1);
    EXPECT_EQUAL(open_heap(100), 0);
    add_to_word(HEAP, BOOK_SIZE, 1);

    /* A block that claims to be a ring, with a capacity beyond its end. */
    peer_ask(other, take_block, 0);
    peer_ask(other, mark, 1);
    add_to_word(BLOCK, KIND, 2);
    EXPECT(rt_scb_init(BLOCK, 100, USE_VMALLOC) == NULL);
    EXPECT_EQUAL(rt_scb_delete(BLOCK), 0);
    add_to_word(BLOCK, KIND, -2);

    peer_kill(other);
    /* Holding something keeps the first call from sweeping the block away. */
    add_to_word(BLOCK, VERSION, 1);
    EXPECT(rt_shm_alloc(1, 1, USE_VMALLOC) != NULL);
    add_to_word(BLOCK, VERSION, -1);
    expect_every_change_to_be_refused();
}

TEST(foreign_files, "foreign-files")
{
    char target[256];

    snprintf(target, sizeof(target), "%s", path_of(1));
    const int file = open(target, O_RDWR | O_CREAT | O_EXCL, 0600);

    EXPECT_EQUAL(write(file, "precious", 8), 8);
    close(file);
    EXPECT_EQUAL(symlink(target, path_of(BLOCK)), 0);
    expect_refusal("symbolic links");
    EXPECT_EQUAL(unlink(path_of(BLOCK)), 0);
    EXPECT_EQUAL(link(target, path_of(BLOCK)), 0);
    expect_refusal("is not a plain file");
    EXPECT_EQUAL(unlink(target), 0);
    expect_refusal("is not a Cadastre object");
    EXPECT_EQUAL(unlink(path_of(BLOCK)), 0);
    EXPECT_EQUAL(mkfifo(path_of(BLOCK), 0600), 0);
    expect_refusal("is not a plain file");
    EXPECT_EQUAL(unlink(path_of(BLOCK)), 0);
}

TEST(removed_file, "removed-file")
{
    const peer other = peer_start();

    EXPECT(take_block(1) != 0);
    EXPECT_EQUAL(unlink(path_of(BLOCK)), 0);
    EXPECT(peer_ask(other, take_block, 1) != 0);
    EXPECT_EQUAL(rt_shm_free(BLOCK), 4096);
    EXPECT(exists(BLOCK));
    peer_exit(other);
}

TEST(backed_at_once, "backed-at-once")
{
    struct rlimit before;
    struct stat status;

    fault.no_space = true;
    EXPECT_EQUAL(take_block(1 << 20), 0);
    EXPECT_EQUAL(open_heap(1 << 20), 0);
    EXPECT(rt_scb_init(RING, 100, USE_VMALLOC) == NULL);
    EXPECT(rt_malloc(1) == NULL && rt_global_heap_open() == NULL);
    fault.no_space = false;

    EXPECT_EQUAL(getrlimit(RLIMIT_FSIZE, &before), 0);
    EXPECT_EQUAL(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1 << 20, before.rlim_max}), 0);
    EXPECT_EQUAL(take_block(1 << 20), 0);
    EXPECT_EQUAL(setrlimit(RLIMIT_FSIZE, &before), 0);
    EXPECT_EQUAL(file_count(), 0);

    EXPECT(take_block(1 << 20) != 0);
    EXPECT_EQUAL(stat(path_of(BLOCK), &status), 0);
    EXPECT(status.st_size > 1 << 20 && status.st_blocks * 512 >= status.st_size);
}

TEST(no_address_space, "no-address-space")
{
    rtheap_t heap;
    int failures = 0;

    for (int call = 1; fault.mmap_fails == 0; call++) {
        fault.mmap_fails = call;
        open_heap(100);
        EXPECT_EQUAL(base == NULL, fault.mmap_fails == 0);
        failures += base == NULL;
        EXPECT_EQUAL(exists(HEAP), base != NULL);
    }
    EXPECT(failures >= 3);
    fault.mmap_fails = 2;
    EXPECT(rtai_malloc(BLOCK, 100) == MAP_FAILED);
    EXPECT(!exists(BLOCK));

    fault.mmap_fails = 1;
    EXPECT_EQUAL(rtheap_init(&heap, NULL, 4096, 64, 0), RTHEAP_NOMEM);
    EXPECT_EQUAL(rtheap_init(&heap, NULL, 4096, 64, 0), 0);
    EXPECT(rtheap_alloc(&heap, 3000, 0) != NULL);
    fault.mmap_fails = 1;
    EXPECT(rtheap_alloc(&heap, 3000, RTHEAP_EXTEND) == NULL);
    EXPECT(rtheap_alloc(&heap, 3000, RTHEAP_EXTEND) != NULL);
    rtheap_destroy(&heap, 0);
}

TEST(no_locks, "no-locks")
{
    fault.lock_fails = 1;
    EXPECT_EQUAL(open_heap(4096), 0);
    EXPECT(!exists(HEAP));
    EXPECT(open_heap(4096) != 0);
    fault.lock_fails = 1;
    EXPECT_EQUAL(get_named(4096), NONE);

    /* A chunk that cannot be tied to its process must not look abandoned. */
    fault.lock_fails = 1;
    EXPECT_EQUAL(get_chunk(4096), 0);
    EXPECT_EQUAL(get_chunk(1), NONE);
    free_chunk(0);
    expect_empty_heap(4096);
}
