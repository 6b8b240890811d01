/*
 * Node 2 uses a partition of node 1, with no clock. The build adds options, and one of:
 *   QUIT_EARLY   node 1 shuts down in a driver, before it has joined
 *   FOR_EVER     node 2 goes on until a call fails, and node 1 never ends
 *   FAIL         node 2 ends with 7 in the middle of a line, and node 1 never ends
 */
#include <cadastre/nodes.h>
#include <rtems.h>
#include <rtems/bspIo.h>

static uint8_t area[4][16] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);

#if defined(FOR_EVER) || defined(FAIL)
#define OWNER_STAYS true
#else
#define OWNER_STAYS false
#endif

static rtems_status_code use(rtems_id pool)
{
    void *buffer = NULL;
    const rtems_status_code status = rtems_partition_get_buffer(pool, &buffer);

    return (status == RTEMS_SUCCESSFUL) ? rtems_partition_return_buffer(pool, buffer) : status;
}

static void borrow(void)
{
    rtems_id pool = 0;
    rtems_status_code status = RTEMS_SUCCESSFUL;

    while (rtems_partition_ident(1, RTEMS_SEARCH_ALL_NODES, &pool) != RTEMS_SUCCESSFUL) {
    }
    /* Longer than a tick would be. */
    for (uint32_t round = 0; (round < 100U) && (status == RTEMS_SUCCESSFUL); round++) {
        status = use(pool);
    }
    printk("use: %s, ticks: %u\n", rtems_status_text(status),
           (unsigned)rtems_clock_get_ticks_since_boot());
#ifdef FOR_EVER
    while (status == RTEMS_SUCCESSFUL) {
        status = use(pool);
    }
    printk("last use: %s\n", rtems_status_text(status));
#endif
#ifdef FAIL
    printk("last words");
    rtems_shutdown_executive(7);
#endif
}

static rtems_status_code lend(void)
{
    rtems_id pool = 0;
    const rtems_status_code status =
        rtems_partition_create(1, area, sizeof(area), sizeof(area[0]), RTEMS_GLOBAL, &pool);

    printk("create: %s\n", rtems_status_text(status));
    return status;
}

static rtems_device_driver initialize(rtems_device_major_number major,
                                      rtems_device_minor_number minor, void *argument)
{
    (void)major;
    (void)minor;
    (void)argument;
#ifdef QUIT_EARLY
    if (NODE_NUMBER == 1) {
        rtems_shutdown_executive(0);
    }
#endif
    return RTEMS_SUCCESSFUL;
}

rtems_task Init(rtems_task_argument argument)
{
    volatile bool *const is_done = cadastre_shared_memory(NULL);

    (void)argument;
#ifdef QUIT_EARLY
    (void)lend();
    rtems_shutdown_executive(0);
#endif
    if (NODE_NUMBER == 2) {
        borrow();
        *is_done = true;
    } else if (lend() == RTEMS_SUCCESSFUL) {
        if (OWNER_STAYS) {
            (void)rtems_task_suspend(RTEMS_SELF);
        }
        while (!*is_done) {
        }
    }
    rtems_shutdown_executive(0);
}

#define CONFIGURE_MP_APPLICATION
#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_EXTRA_DRIVERS                                                        \
    {                                                                                              \
        initialize                                                                                 \
    }
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
