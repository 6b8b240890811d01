/*
 * Instruments on several processors fill frames from one global partition, and pass them to node 1,
 * which sends them down and returns them. Run it with ./waf run --nodes=3.
 */
#include <cadastre/nodes.h>
#include <rtems.h>
#include <rtems/bspIo.h>

#define POOL rtems_build_name('P', 'O', 'O', 'L')
#define DOWNLINK_NODE 1U
#define READINGS 3U

typedef struct {
    uint32_t reading;
    uint32_t millivolts;
    uint8_t padding[24];
} frame;

/* Nodes have no lock in common. The instrument writes the first two, and the downlink the last. */
typedef struct {
    frame *volatile latest;
    volatile uint32_t posted;
    volatile uint32_t taken;
} mailbox;

static void must(rtems_status_code status)
{
    if (status != RTEMS_SUCCESSFUL) {
        printk("failed: %s\n", rtems_status_text(status));
        rtems_shutdown_executive(1);
    }
}

static void run_instrument(uint32_t node, mailbox *box)
{
    rtems_id pool;

    while (rtems_partition_ident(POOL, RTEMS_SEARCH_ALL_NODES, &pool) != RTEMS_SUCCESSFUL) {
        must(rtems_task_wake_after(1));
    }
    printk("found the pool on node %u\n", (unsigned)rtems_object_id_get_node(pool));
    for (uint32_t reading = 1; reading <= READINGS; reading++) {
        void *buffer;

        must(rtems_partition_get_buffer(pool, &buffer));
        *(volatile frame *)buffer =
            (frame){.reading = reading, .millivolts = 1000 * node + reading};
        box->latest = buffer;
        box->posted = reading;
        while (box->taken != reading) {
            must(rtems_task_wake_after(1));
        }
    }
}

static void run_downlink(uint32_t nodes, mailbox *boxes)
{
    static frame frames[16] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);
    rtems_id pool;

    must(rtems_partition_create(POOL, frames, sizeof(frames), sizeof(frame), RTEMS_GLOBAL, &pool));
    for (uint32_t reading = 1; reading <= READINGS; reading++) {
        for (uint32_t node = DOWNLINK_NODE + 1; node <= nodes; node++) {
            mailbox *const box = &boxes[node];

            while (box->posted != reading) {
                must(rtems_task_wake_after(1));
            }
            printk("reading %u of node %u: %u mV\n", (unsigned)box->latest->reading, (unsigned)node,
                   (unsigned)box->latest->millivolts);
            must(rtems_partition_return_buffer(pool, box->latest));
            box->taken = reading;
        }
    }
    must(rtems_partition_delete(pool));
    printk("every frame is back\n");
}

#define CONFIGURE_MP_APPLICATION
#define CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS 1
#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>

rtems_task Init(rtems_task_argument argument)
{
    const uint32_t node = rtems_object_get_local_node();
    mailbox *const boxes = cadastre_shared_memory(NULL);

    (void)argument;
    if (node == DOWNLINK_NODE) {
        run_downlink(CONFIGURE_MP_MAXIMUM_NODES, boxes);
    } else {
        run_instrument(node, &boxes[node]);
    }
    rtems_shutdown_executive(0);
}
