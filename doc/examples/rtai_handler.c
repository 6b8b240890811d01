/*
 * An interrupt handler takes packets from a fixed heap, and hands them to a task through a
 * circular buffer.
 *
 *     ./waf run --app=doc/examples/rtai_handler.c
 */
#include <assert.h>
#include <rtai_malloc.h>
#include <rtai_scb.h>
#include <rtems.h>
#include <rtems/bspIo.h>

#define DEVICE_LINE 5
#define PACKETS 3

static unsigned char storage[8192];
static rtheap_t packets;
static void *queue;

static void on_packet(void *argument)
{
    static int sequence;
    int *const packet = rtheap_alloc(&packets, 100, 0);

    (void)argument;
    sequence++;
    if (packet == NULL) {
        return;
    }
    packet[0] = sequence;
    if (rt_scb_put(queue, &packet, sizeof(packet)) != 0) {
        rtheap_free(&packets, packet);
    }
}

static rtems_task Init(rtems_task_argument argument)
{
    const int status = rtheap_init(&packets, storage, sizeof(storage), 256, 0);
    int received = 0;
    int *packet;

    (void)argument;
    queue = rt_scb_init(nam2num("RXQ"), 8 * sizeof(packet), USE_VMALLOC);
    assert(status == 0 && queue != NULL);
    rtems_interrupt_handler_install(DEVICE_LINE, "device", RTEMS_INTERRUPT_UNIQUE, on_packet, NULL);

    /* These stand in for the device. */
    for (int count = 0; count < PACKETS; count++) {
        rtems_interrupt_raise(DEVICE_LINE);
    }
    rtems_task_wake_after(1);

    while (rt_scb_get(queue, &packet, sizeof(packet)) == 0) {
        printk("received packet %d\n", packet[0]);
        rtheap_free(&packets, packet);
        received++;
    }
    rtems_shutdown_executive(received != PACKETS);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
