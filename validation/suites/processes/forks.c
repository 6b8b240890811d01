/* A child starts with references of its own to all that its parent holds. */
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "faults.h"
#include "jobs.h"

#define SIZE 4096

static void meet(int socket)
{
    char byte = 0;

    EXPECT_EQUAL(write(socket, &byte, 1), 1);
    EXPECT_EQUAL(read(socket, &byte, 1), 1);
}

TEST(forked_references, "forked-references")
{
    int ends[2];

    EXPECT_EQUAL(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    EXPECT(open_heap(SIZE) != 0 && get_named(16) == 0);
    mark(0);
    const pid_t child = child_start();

    if (child == 0) {
        meet(ends[1]);
        EXPECT_EQUAL(peek(0), MARK);
        mark(1);
        meet(ends[1]);
        meet(ends[1]);
        EXPECT_EQUAL(rt_heap_close(HEAP, base), SIZE);
        exit(0);
    }
    close(ends[1]);
    free_named(0);
    EXPECT_EQUAL(rt_heap_close(HEAP, base), SIZE);
    meet(ends[0]);
    meet(ends[0]);
    EXPECT(open_heap(0) != 0 && get_named(0) == 0);
    EXPECT_EQUAL(peek(1), MARK);
    meet(ends[0]);
    child_expect_success(child);
    EXPECT(exists(HEAP));
    free_named(0);
    expect_empty_heap(SIZE);
}

TEST(forked_chunks, "forked-chunks")
{
    int ends[2];

    EXPECT_EQUAL(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    EXPECT(open_heap(SIZE) != 0 && get_chunk(16) == 0);
    const pid_t child = child_start();

    if (child == 0) {
        EXPECT_EQUAL(get_chunk(SIZE - 16), 16);
        meet(ends[1]);
        pause();
    }
    close(ends[1]);
    meet(ends[0]);
    EXPECT_EQUAL(get_chunk(1), NONE);
    child_kill(child);
    EXPECT_EQUAL(get_chunk(SIZE), NONE);
    EXPECT_EQUAL(get_chunk(SIZE - 16), 16);
}

/* The child serves the test in the parent's stead, and ends when the test hangs up. */
static long free_named_in_child(long offset)
{
    if (fork() != 0) {
        pause();
    }
    return free_named(offset);
}

TEST(killed_parent, "killed-parent")
{
    const peer family = peer_start();
    char byte;

    EXPECT(open_heap(SIZE) != 0 && peer_ask(family, open_heap, 0) != 0);
    EXPECT_EQUAL(peer_ask(family, get_named, 16), 0);
    peer_ask(family, free_named_in_child, 0);
    EXPECT_EQUAL(get_chunk(SIZE), NONE);
    child_kill(family.pid);
    expect_empty_heap(SIZE);
    EXPECT_EQUAL(shutdown(family.socket, SHUT_WR), 0);
    EXPECT_EQUAL(read(family.socket, &byte, 1), 0);
}

TEST(failed_inheritance, "failed-inheritance")
{
    EXPECT(take_block(1) != 0);
    capture_errors();
    fault.lock_fails = 1;
    const pid_t child = child_start();

    if (child == 0) {
        EXPECT_EQUAL(rt_shm_free(BLOCK), 0);
        exit(0);
    }
    child_expect_success(child);
    expect_error("cannot be passed on");
    EXPECT(exists(BLOCK));
}
