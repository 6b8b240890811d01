/* Start-up, and the global object table. */
#include <cadastre/nodes.h>
#include <rteid/memory.h>

#include "harness.h"

#define LATE_NODE 3U
#define SAME rtems_build_name('S', 'A', 'M', 'E')
#define HIDDEN rtems_build_name('H', 'I', 'D', 'E')

enum {
    STALLED,
    GO_ON,
    RETURNED,
    STALLED_TOO
};

static rtems_status_code early_status;
static uint early_error;
static bool saw_a_task_start;

void before_tasks(void)
{
    rtems_id id;
    uint bytes;

    early_status = try_create(POOL, RTEMS_GLOBAL, &id);
    early_error = pt_create(POOL, area, BUFFERS, BUFFER_SIZE, GLOBAL, &id, &bytes);
    board->early[NODE_NUMBER] = 1;
    if (ON(LATE_NODE)) {
        while ((board->early[1] == 0U) || (board->early[2] == 0U)) {
        }
        for (uint32_t spin = 0; spin < 5000000U; spin++) {
            saw_a_task_start |= board->early[1] != 1U;
        }
    }
}

static void start_together(void)
{
    board->early[NODE_NUMBER] = 2;
    HOLDS(!saw_a_task_start);
    close_pool(open_pool(1));
}

static void create_before_tasks(void)
{
    EXPECT(early_status, RTEMS_INCORRECT_STATE);
    EXPECT(early_error, ERR_IN_ISR);
}

static void node_numbers(void)
{
    EXPECT(rtems_object_get_local_node(), NODE_NUMBER);
    EXPECT(rtems_task_self(), rtems_build_id(2, 1, NODE_NUMBER, 1));
    EXPECT(rtems_object_id_get_node(rtems_task_self()), NODE_NUMBER);
    EXPECT(rtems_object_id_get_node(0xFFFFFFFFU), 255);
}

static void shared_memory(void)
{
    uintptr_t size = 0;
    volatile uint8_t *const memory = cadastre_shared_memory(&size);

    EXPECT(size, 31U << 20);
    EXPECT((uintptr_t)memory % 4096U, 0);
    EXPECT(memory[size - NODE_NUMBER], 0);
    memory[size - NODE_NUMBER] = NODE_NUMBER;
    board->value[NODE_NUMBER] = (uintptr_t)memory;
    meet();
    for (uint32_t node = 1; node <= NODES; node++) {
        EXPECT(board->value[node], memory);
        EXPECT(memory[size - node], node);
    }
}

/* Runs while Init waits for a node that is stalled. */
static rtems_task end_stall(rtems_task_argument unused)
{
    (void)unused;
    OK(rtems_task_wake_after(20));
    EXPECT(board->cue[RETURNED], 0);
    board->cue[GO_ON] = 1;
    rtems_task_exit();
}

/* Node 3 holds the news up, and node 2 must not return from its call meanwhile. */
static void hold_up(void (*call)(void))
{
    if (ON(2)) {
        await_cue(STALLED);
        (void)spawn(end_stall, 0);
        call();
        board->cue[RETURNED] = 1;
    } else if (ON(3)) {
        stall(STALLED, GO_ON);
    }
    /* Without a sleep, in which late news could still arrive. */
    while (board->cue[RETURNED] == 0U) {
    }
}

static void create_pool(void)
{
    board->value[0] = create(POOL, RTEMS_GLOBAL);
}

static void delete_pool(void)
{
    OK(rtems_partition_delete(find(POOL, 2)));
}

static void create_announces(void)
{
    hold_up(create_pool);
    EXPECT(find(POOL, RTEMS_SEARCH_ALL_NODES), board->value[0]);
}

static void delete_withdraws(void)
{
    const rtems_id pool = find(POOL, 2);
    void *buffer = NULL;

    HOLDS(pool != 0U);
    meet();
    hold_up(delete_pool);
    EXPECT(find(POOL, RTEMS_SEARCH_ALL_NODES), 0);
    EXPECT(rtems_partition_get_buffer(pool, &buffer), RTEMS_INVALID_ID);
    EXPECT(rtems_partition_return_buffer(pool, area), RTEMS_INVALID_ID);
    EXPECT(rtems_partition_delete(pool), RTEMS_INVALID_ID);
}

static void expect_search_order(void)
{
    rtems_id id = 0;

    EXPECT(find(SAME, RTEMS_SEARCH_ALL_NODES), board->value[NODE_NUMBER]);
    EXPECT(find(SAME, RTEMS_SEARCH_LOCAL_NODE), board->value[NODE_NUMBER]);
    EXPECT(find(SAME, RTEMS_SEARCH_OTHER_NODES), board->value[ON(1) ? 2 : 1]);
    for (uint32_t node = 1; node <= NODES; node++) {
        EXPECT(find(SAME, node), board->value[node]);
        EXPECT(find(HIDDEN, node) != 0U, ON(node));
    }
    EXPECT(find(HIDDEN, RTEMS_SEARCH_OTHER_NODES), 0);
    EXPECT(rtems_partition_ident(SAME, NODES + 1U, &id), RTEMS_INVALID_NODE);
    EXPECT(id, 0);
}

static void search_order(void)
{
    const rtems_id hidden = create(HIDDEN, RTEMS_LOCAL);

    /*
     * The highest node is first, so that the order of the news cannot pass for that of the nodes.
     */
    for (uint32_t node = NODES; node >= 1U; node--) {
        if (ON(node)) {
            EXPECT(find(SAME, RTEMS_SEARCH_ALL_NODES), (node < NODES) ? board->value[node + 1] : 0);
            EXPECT(find(SAME, RTEMS_SEARCH_LOCAL_NODE), 0);
            EXPECT(find(SAME, node), 0);
            board->value[node] = create(SAME, RTEMS_GLOBAL);
        }
        meet();
    }
    expect_search_order();
    meet();
    OK(rtems_partition_delete(hidden));
    OK(rtems_partition_delete((rtems_id)board->value[NODE_NUMBER]));
}

static void find_pool(void)
{
    EXPECT(rtems_object_id_get_node(find(POOL, RTEMS_SEARCH_ALL_NODES)), 1);
}

static void ident_asks_no_node(void)
{
    const rtems_id pool = open_pool(1);

    if (ON(2)) {
        await_cue(STALLED);
        await_cue(STALLED_TOO);
        find_pool();
        in_handler(find_pool);
        board->cue[GO_ON] = 1;
    } else {
        stall(ON(1) ? STALLED : STALLED_TOO, GO_ON);
    }
    close_pool(pool);
}

static void maximum(void)
{
    const rtems_id own = create(SAME, RTEMS_GLOBAL);

    meet();
    for (uint32_t node = 1; node <= NODES; node++) {
        if (ON(node)) {
            expect_room(GLOBAL_OBJECTS - NODES);
        }
        meet();
    }
    OK(rtems_partition_delete(own));
    meet();
    if (ON(2)) {
        expect_room(GLOBAL_OBJECTS);
    }
}

static rtems_id rivals[GLOBAL_OBJECTS];
static volatile bool has_tried[GLOBAL_OBJECTS];

static rtems_task compete(rtems_task_argument index)
{
    const rtems_status_code status = try_create(SAME, RTEMS_GLOBAL, &rivals[index]);

    EXPECT(status, (rivals[index] == 0U) ? RTEMS_TOO_MANY : RTEMS_SUCCESSFUL);
    has_tried[index] = true;
    rtems_task_exit();
}

static void simultaneous_creates(void)
{
    for (uint32_t round = 0; round < 24U; round++) {
        const uint32_t tasks = 2U + (round % (GLOBAL_OBJECTS - 1U));

        board->value[NODE_NUMBER] = 0;
        for (uint32_t index = 0; index < tasks; index++) {
            rivals[index] = 0;
            has_tried[index] = false;
            (void)spawn(compete, index);
        }
        for (uint32_t index = 0; index < tasks; index++) {
            while (!has_tried[index]) {
                OK(rtems_task_wake_after(1));
            }
            board->value[NODE_NUMBER] += rivals[index] != 0U;
        }
        meet();
        EXPECT(board->value[1] + board->value[2] + board->value[3], GLOBAL_OBJECTS);
        for (uint32_t index = 0; index < tasks; index++) {
            if (rivals[index] != 0U) {
                OK(rtems_partition_delete(rivals[index]));
            }
        }
        meet();
    }
}

static void refused_create(void)
{
    rtems_id ids[PARTITIONS];
    rtems_id id = 0;

    if (ON(2)) {
        for (uint32_t index = 0; index < PARTITIONS; index++) {
            ids[index] = create(HIDDEN, RTEMS_LOCAL);
        }
        EXPECT(try_create(SAME, RTEMS_GLOBAL, &id), RTEMS_TOO_MANY);
        for (uint32_t index = 0; index < PARTITIONS; index++) {
            OK(rtems_partition_delete(ids[index]));
        }
    }
    meet();
    EXPECT(find(SAME, RTEMS_SEARCH_ALL_NODES), 0);
    if (ON(3)) {
        expect_room(GLOBAL_OBJECTS);
    }
}

static rtems_task create_for_ever(rtems_task_argument unused)
{
    (void)unused;
    board->cue[RETURNED] = 1;
    (void)create(SAME, RTEMS_GLOBAL);
    HOLDS(false);
}

static void deleted_creator(void)
{
    if (ON(2)) {
        await_cue(STALLED);
        const rtems_id task = spawn(create_for_ever, 0);

        await_cue(RETURNED);
        OK(rtems_task_wake_after(20));
        OK(rtems_task_delete(task));
        board->cue[GO_ON] = 1;
        expect_room(GLOBAL_OBJECTS);
    } else if (ON(3)) {
        stall(STALLED, GO_ON);
    }
    meet();
    EXPECT(find(SAME, RTEMS_SEARCH_ALL_NODES), 0);
}

static void regions_stay_local(void)
{
    rtems_id id = 0;
    void *segment = NULL;

    if (ON(1)) {
        OK(rtems_region_create(SAME, area, sizeof(area), 16, RTEMS_GLOBAL, &id));
        board->value[0] = id;
    }
    meet();
    if (ON(1)) {
        OK(rn_ident(SAME, &id));
    } else {
        EXPECT(rtems_region_ident(SAME, &id), RTEMS_INVALID_NAME);
        EXPECT(rn_ident(SAME, &id), ERR_OBJNF);
        id = (rtems_id)board->value[0];
        EXPECT(rtems_region_get_segment(id, 16, RTEMS_NO_WAIT, 0, &segment), RTEMS_INVALID_ID);
        EXPECT(rn_getseg(id, 16, NOWAIT, 0, &segment), ERR_OBJID);
        EXPECT(rn_retseg(id, area), ERR_OBJID);
    }
}

const test_case cases[] = {
    {"start-together", start_together},
    {"create-before-tasks", create_before_tasks},
    {"node-numbers", node_numbers},
    {"shared-memory", shared_memory},
    {"create-announces", create_announces},
    {"delete-withdraws", delete_withdraws},
    {"search-order", search_order},
    {"ident-asks-no-node", ident_asks_no_node},
    {"maximum", maximum},
    {"simultaneous-creates", simultaneous_creates},
    {"refused-create", refused_create},
    {"deleted-creator", deleted_creator},
    {"regions-stay-local", regions_stay_local},
    {NULL, NULL},
};
