/* Get, return and delete on the partition of another node. */
#include <cadastre/nodes.h>
#include <rteid/memory.h>
#include <string.h>

#include "harness.h"

enum {
    STALLED,
    GO_ON
};

static rtems_id pool;
static void *buffer;

void before_tasks(void) {}

static void *get(void)
{
    void *taken = NULL;

    OK(rtems_partition_get_buffer(pool, &taken));
    return taken;
}

static void remote_get(void)
{
    board->value[NODE_NUMBER] = (uintptr_t)area;
    pool = open_pool(2);
    uint8_t(*const buffers)[BUFFER_SIZE] = (void *)board->value[2];

    if (ON(1)) {
        for (uint32_t index = 0; index < BUFFERS; index++) {
            EXPECT(get(), buffers[index]);
            memset(buffers[index], (int)index + 1, BUFFER_SIZE);
        }
        buffer = &buffer;
        EXPECT(rtems_partition_get_buffer(pool, &buffer), RTEMS_UNSATISFIED);
        EXPECT(buffer, &buffer);
        EXPECT(rtems_partition_get_buffer(pool, NULL), RTEMS_INVALID_ADDRESS);
    }
    meet();
    EXPECT(buffers[BUFFERS - 1U][BUFFER_SIZE - 1U], BUFFERS);
    if (ON(2)) {
        EXPECT(rtems_partition_get_buffer(pool, &buffer), RTEMS_UNSATISFIED);
        for (uint32_t index = 0; index < BUFFERS; index++) {
            OK(rtems_partition_return_buffer(pool, area[index]));
        }
    }
    close_pool(pool);
}

static void remote_return(void)
{
    pool = open_pool(3);
    if (ON(1)) {
        board->value[0] = (uintptr_t)get();
    }
    meet();
    if (ON(2)) {
        uint8_t *const theirs = (void *)board->value[0];

        EXPECT(rtems_partition_return_buffer(pool, &theirs[8]), RTEMS_INVALID_ADDRESS);
        EXPECT(rtems_partition_return_buffer(pool, area), RTEMS_INVALID_ADDRESS);
        EXPECT(rtems_partition_return_buffer(pool, &theirs[BUFFER_SIZE]), RTEMS_INVALID_ADDRESS);
        OK(rtems_partition_return_buffer(pool, theirs));
        EXPECT(rtems_partition_return_buffer(pool, theirs), RTEMS_INVALID_ADDRESS);
    }
    close_pool(pool);
}

static void remote_delete(void)
{
    pool = open_pool(1);
    if (!ON(1)) {
        EXPECT(rtems_partition_delete(pool), RTEMS_ILLEGAL_ON_REMOTE_OBJECT);
        buffer = get();
    }
    meet();
    EXPECT(rtems_partition_delete(pool),
           ON(1) ? RTEMS_RESOURCE_IN_USE : RTEMS_ILLEGAL_ON_REMOTE_OBJECT);
    meet();
    EXPECT(find(POOL, 1), pool);
    if (!ON(1)) {
        OK(rtems_partition_return_buffer(pool, buffer));
    }
    close_pool(pool);
}

static void unknown_ids(void)
{
    const rtems_id local = create(1, RTEMS_LOCAL);

    board->value[NODE_NUMBER] = local;
    pool = open_pool(1);
    const rtems_id ids[] = {
        (rtems_id)board->value[(NODE_NUMBER % NODES) + 1U],
        pool + PARTITIONS,
        pool & ~0xFF0000U,
        pool + (NODES << 16),
        rtems_build_id(2, 1, 1, 1),
        0,
    };

    for (size_t index = 0; index < RTEMS_ARRAY_SIZE(ids); index++) {
        EXPECT(rtems_partition_get_buffer(ids[index], &buffer), RTEMS_INVALID_ID);
        EXPECT(rtems_partition_return_buffer(ids[index], area), RTEMS_INVALID_ID);
        EXPECT(rtems_partition_delete(ids[index]), RTEMS_INVALID_ID);
    }
    close_pool(pool);
    OK(rtems_partition_delete(local));
}

static void rteid(void)
{
    uint id = 0;
    uint bytes = 0;
    void *second = NULL;

    if (ON(2)) {
        OK(pt_create(POOL, area, 1, BUFFER_SIZE, GLOBAL, &pool, &bytes));
        OK(pt_create(1, area[1], 1, BUFFER_SIZE, 0, &id, &bytes));
    }
    meet();
    if (ON(3)) {
        EXPECT(pt_ident(1, 0, &id), ERR_OBJNF);
        EXPECT(pt_ident(POOL, 1, &id), ERR_OBJNF);
        EXPECT(pt_ident(POOL, NODES + 1U, &id), ERR_NODENO);
        OK(pt_ident(POOL, 0, &id));
        EXPECT(id, find(POOL, 2));
        OK(pt_getbuf(id, &buffer));
        EXPECT(pt_getbuf(id, &second), ERR_NOBUF);
        EXPECT(pt_retbuf(id, area), ERR_BUFADDR);
        OK(pt_retbuf(id, buffer));
        EXPECT(pt_retbuf(id, buffer), ERR_BUFFREE);
        EXPECT(pt_delete(id), ERR_REMOTE);
    }
    meet();
    if (ON(2)) {
        OK(pt_delete(pool));
        OK(pt_delete(id));
    }
    meet();
    EXPECT(pt_ident(POOL, 0, &id), ERR_OBJNF);
}

static void use_pool_in_handler(void)
{
    void *other = NULL;

    if (ON(1)) {
        OK(rtems_partition_return_buffer(pool, get()));
    } else {
        EXPECT(rtems_partition_get_buffer(pool, &other), RTEMS_CALLED_FROM_ISR);
        EXPECT(rtems_partition_return_buffer(pool, buffer), RTEMS_CALLED_FROM_ISR);
        EXPECT(pt_getbuf(pool, &other), ERR_IN_ISR);
        EXPECT(other, NULL);
    }
}

static void handler(void)
{
    pool = open_pool(1);
    buffer = get();
    in_handler(use_pool_in_handler);
    OK(rtems_partition_return_buffer(pool, buffer));
    close_pool(pool);
}

static void busy_owner(void)
{
    pool = open_pool(1);
    if (ON(1)) {
        board->cue[STALLED] = 1;
        while (board->cue[GO_ON] == 0U) {
        }
    } else if (ON(2)) {
        await_cue(STALLED);
        OK(rtems_partition_return_buffer(pool, get()));
        expect_room(GLOBAL_OBJECTS - 1U);
        board->cue[GO_ON] = 1;
    }
    close_pool(pool);
}

static rtems_task end_stall(rtems_task_argument unused)
{
    (void)unused;
    board->cue[GO_ON] = 1;
    rtems_task_exit();
}

/* The owner answers only once a task of lower priority has run. */
static void caller_blocks(void)
{
    pool = open_pool(1);
    if (ON(1)) {
        stall(STALLED, GO_ON);
    } else if (ON(2)) {
        await_cue(STALLED);
        (void)spawn(end_stall, 0);
        OK(rtems_partition_return_buffer(pool, get()));
    }
    close_pool(pool);
}

/* Stacks are private to a Linux process. */
static void areas(void)
{
#ifdef __sparc__
    const rtems_status_code on_stack = RTEMS_SUCCESSFUL;
#else
    const rtems_status_code on_stack = RTEMS_INVALID_ADDRESS;
#endif
    static const char constant[] = "constant";
    static char initialized[] = "initialized";
    uintptr_t size = 0;
    uint8_t *const shared = cadastre_shared_memory(&size);
    uintptr_t automatic[4] = {0};
    rtems_id id = 0;

    if (ON(1)) {
        board->value[0] = (uintptr_t)constant;
        board->value[1] = (uintptr_t)initialized;
        board->value[2] = (uintptr_t)area;
    }
    meet();
    EXPECT(memcmp((void *)board->value[0], constant, sizeof(constant)), 0);
    EXPECT(memcmp((void *)board->value[1], initialized, sizeof(initialized)), 0);
    OK(rtems_partition_create(1, &shared[size - 64U], 64, 32, RTEMS_GLOBAL, &id));
    OK(rtems_partition_delete(id));
    OK(rtems_partition_create(1, (void *)board->value[2], 64, 32, RTEMS_GLOBAL, &id));
    OK(rtems_partition_delete(id));
    EXPECT(rtems_partition_create(1, automatic, sizeof(automatic), 16, RTEMS_GLOBAL, &id),
           on_stack);
    EXPECT(rtems_partition_delete(id), (on_stack == 0U) ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ID);
}

/* A partition's book takes four bytes for each buffer, and its area is never touched. */
static uint32_t fill_workspace(rtems_id *ids)
{
    uint32_t count = 0;

    for (uintptr_t buffers = 0x40000; buffers != 0U; buffers /= 2U) {
        while (rtems_partition_create(1, area, buffers * 16U, 16, RTEMS_LOCAL, &ids[count]) == 0U) {
            count++;
            HOLDS(count < PARTITIONS);
        }
    }
    return count;
}

static void no_workspace(void)
{
    rtems_id ids[PARTITIONS];
    void *other = NULL;

    pool = open_pool(1);
    if (ON(2)) {
        buffer = get();
        const uint32_t count = fill_workspace(ids);

        EXPECT(rtems_partition_get_buffer(pool, &other), RTEMS_NO_MEMORY);
        EXPECT(rtems_partition_return_buffer(pool, buffer), RTEMS_NO_MEMORY);
        EXPECT(pt_retbuf(pool, buffer), ERR_OBJTFULL);
        for (uint32_t index = 0; index < count; index++) {
            OK(rtems_partition_delete(ids[index]));
        }
        OK(rtems_partition_return_buffer(pool, buffer));
    }
    close_pool(pool);
}

const test_case cases[] = {
    {"remote-get", remote_get},
    {"remote-return", remote_return},
    {"remote-delete", remote_delete},
    {"unknown-ids", unknown_ids},
    {"rteid", rteid},
    {"handler", handler},
    {"busy-owner", busy_owner},
    {"caller-blocks", caller_blocks},
    {"areas", areas},
    {"no-workspace", no_workspace},
    {NULL, NULL},
};
