/* The smallest useful application: one task, one region, one segment. */
#include <assert.h>
#include <rtems.h>
#include <rtems/bspIo.h>

static uint8_t memory[16 * 1024];

static rtems_task Init(rtems_task_argument unused)
{
    rtems_status_code status;
    rtems_id region;
    void *segment;
    uintptr_t size;

    (void)unused;
    status = rtems_region_create(rtems_build_name('D', 'E', 'M', 'O'), memory, sizeof(memory), 256,
                                 RTEMS_DEFAULT_ATTRIBUTES, &region);
    assert(status == RTEMS_SUCCESSFUL);

    status = rtems_region_get_segment(region, 350, RTEMS_NO_WAIT, 0, &segment);
    assert(status == RTEMS_SUCCESSFUL);
    status = rtems_region_get_segment_size(region, segment, &size);
    assert(status == RTEMS_SUCCESSFUL);
    printk("asked for 350 bytes and got %u\n", (unsigned)size);

    printk("first return:  %s\n", rtems_status_text(rtems_region_return_segment(region, segment)));
    printk("second return: %s\n", rtems_status_text(rtems_region_return_segment(region, segment)));
    rtems_shutdown_executive(rtems_region_delete(region));
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
