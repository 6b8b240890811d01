/* Nodes that fall silent, come back, or leave. A tick is a millisecond. */
#include <rteid/memory.h>

#include "harness.h"

#define TIMEOUT CONFIGURE_MP_TIMEOUT_MILLISECONDS
/* The clock and the timeout count the same polls, so this does not depend on the host's speed. */
#define SLACK (TIMEOUT / 10U)
/* More than a ring holds. */
#define HELD 12U
#define OLD rtems_build_name('O', 'L', 'D', ' ')
#define NEW rtems_build_name('N', 'E', 'W', ' ')

enum {
    STALLED,
    GO_ON,
    READY,
    SECOND_DONE
};

static rtems_id pool;

void before_tasks(void) {}

static rtems_interval ticks_since(rtems_interval start)
{
    return rtems_clock_get_ticks_since_boot() - start;
}

/* A node counts as alive again from the poll after its return. */
static void await_owner(void)
{
    void *buffer = NULL;

    while (rtems_partition_get_buffer(pool, &buffer) == RTEMS_TIMEOUT) {
        OK(rtems_task_wake_after(1));
    }
    OK(rtems_partition_return_buffer(pool, buffer));
}

static void call_silent_owner(void)
{
    const rtems_interval last_heard = rtems_clock_get_ticks_since_boot();
    void *buffers[HELD];
    void *late = NULL;

    for (uint32_t index = 0; index < HELD; index++) {
        OK(rtems_partition_get_buffer(pool, &buffers[index]));
    }
    board->cue[READY] = 1;
    await_cue(STALLED);
    rtems_interval start = rtems_clock_get_ticks_since_boot();

    EXPECT(rtems_partition_get_buffer(pool, &late), RTEMS_TIMEOUT);
    HOLDS(ticks_since(last_heard) >= TIMEOUT);
    HOLDS(ticks_since(start) <= (TIMEOUT + SLACK));
    start = rtems_clock_get_ticks_since_boot();
    EXPECT(pt_getbuf(pool, &late), ERR_TIMEOUT);
    EXPECT(late, NULL);
    for (uint32_t index = 0; index < HELD; index++) {
        EXPECT(rtems_partition_return_buffer(pool, buffers[index]), RTEMS_TIMEOUT);
    }
    HOLDS(ticks_since(start) <= SLACK);
    EXPECT(find(POOL, RTEMS_SEARCH_ALL_NODES), pool);
    OK(rtems_task_wake_after(10));
}

static void silent_owner(void)
{
    pool = open_pool(1);
    if (ON(1)) {
        await_cue(READY);
        stall(STALLED, GO_ON);
    } else if (ON(2)) {
        call_silent_owner();
        board->cue[GO_ON] = 1;
    }
    meet();
    await_owner();
    close_pool(pool);
}

/* The silent node is the lowest, which otherwise decides between reservations. */
static void silent_bystander(void)
{
    const rtems_id old = ON(2) ? create(OLD, RTEMS_GLOBAL) : 0U;

    pool = open_pool(1);
    meet();
    if (ON(1)) {
        stall(STALLED, GO_ON);
    } else if (ON(2)) {
        await_cue(STALLED);
        const rtems_interval start = rtems_clock_get_ticks_since_boot();

        board->value[0] = create(NEW, RTEMS_GLOBAL);
        HOLDS(ticks_since(start) <= (TIMEOUT + SLACK));
        OK(rtems_partition_delete(old));
        board->cue[SECOND_DONE] = 1;
    } else {
        await_cue(SECOND_DONE);
        EXPECT(find(NEW, 2), board->value[0]);
        for (uint32_t round = 0; round < 20U; round++) {
            expect_room(GLOBAL_OBJECTS - 2U);
        }
        board->cue[GO_ON] = 1;
    }
    meet();
    /* Each answer lets newer news follow. */
    await_owner();
    meet();
    EXPECT(find(NEW, RTEMS_SEARCH_ALL_NODES), board->value[0]);
    EXPECT(find(OLD, RTEMS_SEARCH_ALL_NODES), 0);
    if (ON(1)) {
        expect_room(GLOBAL_OBJECTS - 2U);
    }
    meet();
    if (ON(2)) {
        OK(rtems_partition_delete((rtems_id)board->value[0]));
    }
    close_pool(pool);
}

/* The last case, since node 3 is missing afterwards. */
static void node_leaves(void)
{
    const rtems_id own = ON(1) ? create(OLD, RTEMS_GLOBAL) : 0U;
    void *buffer = NULL;

    pool = open_pool(3);
    meet();
    if (ON(3)) {
        OK(rtems_partition_get_buffer(find(OLD, 1), &buffer));
        board->value[0] = (uintptr_t)buffer;
        leave();
    } else if (ON(1)) {
        rtems_status_code status;
        rtems_interval start;

        do {
            start = rtems_clock_get_ticks_since_boot();
            status = rtems_partition_return_buffer(pool, NULL);
        } while (status == RTEMS_INVALID_ADDRESS);
        EXPECT(status, RTEMS_TIMEOUT);
        HOLDS(ticks_since(start) < (TIMEOUT - SLACK));

        EXPECT(find(POOL, RTEMS_SEARCH_ALL_NODES), pool);
        expect_room(GLOBAL_OBJECTS - 2U);
        EXPECT(rtems_partition_delete(own), RTEMS_RESOURCE_IN_USE);
        OK(rtems_partition_return_buffer(own, (void *)board->value[0]));
        OK(rtems_partition_delete(own));
        board->cue[GO_ON] = 1;
    } else {
        await_cue(GO_ON);
    }
}

const test_case cases[] = {
    {"silent-owner", silent_owner},
    {"silent-bystander", silent_bystander},
    {"node-leaves", node_leaves},
    {NULL, NULL},
};
