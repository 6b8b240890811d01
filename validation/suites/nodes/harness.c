#include "harness.h"

#include <cadastre/nodes.h>
#include <rtems/bspIo.h>

#define SPARE_LINE 9U

volatile board_layout *board;
uint8_t area[BUFFERS][BUFFER_SIZE] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);

static const char *playing = "start";
static uint32_t checks;
static void (*volatile handler_routine)(void);

void expect(const char *file, int line, const char *text, uintptr_t actual, uintptr_t expected)
{
    checks++;
    if (actual != expected) {
        printk("FAIL %s %s:%d: %s is %#lx, not %#lx\n", playing, file, line, text,
               (unsigned long)actual, (unsigned long)expected);
        rtems_shutdown_executive(1);
    }
}

void meet(void)
{
    const uint32_t reached = ++board->barriers[NODE_NUMBER];

    for (uint32_t node = 1; node <= NODES; node++) {
        while (board->barriers[node] < reached) {
            (void)rtems_task_wake_after(1);
        }
    }
}

void await_cue(uint32_t cue)
{
    while (board->cue[cue] == 0U) {
        (void)rtems_task_wake_after(1);
    }
}

void stall(uint32_t begun, uint32_t until)
{
    rtems_interrupt_level level;

    rtems_interrupt_disable(level);
    board->cue[begun] = 1;
    while (board->cue[until] == 0U) {
    }
    rtems_interrupt_enable(level);
}

static void pass(void)
{
    printk("PASS %s %u\n", playing, (unsigned)checks);
    checks = 0;
}

void leave(void)
{
    pass();
    rtems_shutdown_executive(0);
}

rtems_status_code try_create(rtems_name name, rtems_attribute attributes, rtems_id *id)
{
    return rtems_partition_create(name, area, sizeof(area), BUFFER_SIZE, attributes, id);
}

rtems_id create(rtems_name name, rtems_attribute attributes)
{
    rtems_id id = 0;

    OK(try_create(name, attributes, &id));
    return id;
}

rtems_id find(rtems_name name, uint32_t node)
{
    rtems_id id = 0;
    const rtems_status_code status = rtems_partition_ident(name, node, &id);

    EXPECT(status, (id == 0U) ? RTEMS_INVALID_NAME : RTEMS_SUCCESSFUL);
    return id;
}

rtems_id open_pool(uint32_t owner)
{
    if (ON(owner)) {
        (void)create(POOL, RTEMS_GLOBAL);
    }
    meet();
    const rtems_id pool = find(POOL, owner);

    EXPECT(rtems_object_id_get_node(pool), owner);
    return pool;
}

static void expect_every_buffer_once(rtems_id pool)
{
    void *buffer;
    uint32_t seen = 0;

    for (uint32_t count = 0; count < BUFFERS; count++) {
        OK(rtems_partition_get_buffer(pool, &buffer));
        seen |= 1U << (((uintptr_t)buffer - (uintptr_t)area) / BUFFER_SIZE);
    }
    EXPECT(seen, (1U << BUFFERS) - 1U);
    EXPECT(rtems_partition_get_buffer(pool, &buffer), RTEMS_UNSATISFIED);
    for (uint32_t index = 0; index < BUFFERS; index++) {
        OK(rtems_partition_return_buffer(pool, area[index]));
    }
}

void close_pool(rtems_id pool)
{
    const bool is_owner = ON(rtems_object_id_get_node(pool));

    meet();
    /* Requests are served in order. The first call brings any late reply, and the second follows
     * the return that it causes. */
    for (uint32_t call = 0; call < 2U; call++) {
        EXPECT(rtems_partition_return_buffer(pool, NULL), RTEMS_INVALID_ADDRESS);
    }
    meet();
    if (is_owner) {
        expect_every_buffer_once(pool);
        OK(rtems_partition_delete(pool));
    }
}

void expect_room(uint32_t count)
{
    rtems_id ids[GLOBAL_OBJECTS];
    rtems_id surplus = 0;

    for (uint32_t index = 0; index < count; index++) {
        ids[index] = create(1, RTEMS_GLOBAL);
    }
    EXPECT(try_create(1, RTEMS_GLOBAL, &surplus), RTEMS_TOO_MANY);
    EXPECT(surplus, 0);
    for (uint32_t index = 0; index < count; index++) {
        OK(rtems_partition_delete(ids[index]));
    }
}

rtems_id spawn(rtems_task_entry entry, rtems_task_argument argument)
{
    rtems_id task = 0;

    OK(rtems_task_create(1, 10, RTEMS_MINIMUM_STACK_SIZE, RTEMS_PREEMPT, RTEMS_LOCAL, &task));
    OK(rtems_task_start(task, entry, argument));
    return task;
}

static void on_interrupt(void *unused)
{
    (void)unused;
    handler_routine();
    handler_routine = NULL;
}

void in_handler(void (*routine)(void))
{
    handler_routine = routine;
    OK(rtems_interrupt_raise(SPARE_LINE));
    while (handler_routine != NULL) {
    }
}

static void clear_board(void)
{
    for (size_t index = 0; index < RTEMS_ARRAY_SIZE(board->cue); index++) {
        board->cue[index] = 0;
    }
    for (size_t index = 0; index < RTEMS_ARRAY_SIZE(board->value); index++) {
        board->value[index] = 0;
    }
}

rtems_task Init(rtems_task_argument argument)
{
    (void)argument;
    OK(rtems_interrupt_handler_install(SPARE_LINE, "", RTEMS_INTERRUPT_UNIQUE, on_interrupt, NULL));
    for (const test_case *each = cases; each->name != NULL; each++) {
        if (each != cases) {
            meet();
            if (ON(1)) {
                clear_board();
            }
            meet();
        }
        playing = each->name;
        each->run();
        pass();
    }
    rtems_shutdown_executive(0);
}

static rtems_device_driver initialize(rtems_device_major_number major,
                                      rtems_device_minor_number minor, void *argument)
{
    (void)major;
    (void)minor;
    (void)argument;
    board = cadastre_shared_memory(NULL);
    before_tasks();
    return RTEMS_SUCCESSFUL;
}

#define CONFIGURE_MP_APPLICATION
#define CONFIGURE_MP_NODE_NUMBER NODE_NUMBER
#define CONFIGURE_MP_MAXIMUM_NODES NODES
#define CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS GLOBAL_OBJECTS
#define CONFIGURE_MP_MAXIMUM_PROXIES 0
#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_EXTRA_DRIVERS                                                        \
    {                                                                                              \
        initialize                                                                                 \
    }
#define CONFIGURE_MICROSECONDS_PER_TICK 1000
#define CONFIGURE_EXECUTIVE_RAM_SIZE 0x100000
#define CONFIGURE_MAXIMUM_TASKS (BUFFERS + 1U)
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_MAXIMUM_PARTITIONS PARTITIONS
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
