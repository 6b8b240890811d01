/* The smallest useful application: a clock, a region and a partition. Its text is measured. */
#include <rtems.h>

static uint8_t region_area[4096] RTEMS_ALIGNED(8);
static uint8_t partition_area[1024] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);

static void must(rtems_status_code status)
{
    if (status != RTEMS_SUCCESSFUL) {
        rtems_shutdown_executive(status);
    }
}

static rtems_task Init(rtems_task_argument unused)
{
    const rtems_name name = rtems_build_name('T', 'I', 'N', 'Y');
    rtems_id region = RTEMS_ID_NONE;
    rtems_id partition = RTEMS_ID_NONE;
    void *memory = NULL;

    (void)unused;
    must(rtems_region_create(name, region_area, sizeof(region_area), 16U, RTEMS_FIFO, &region));
    must(rtems_region_get_segment(region, 100U, RTEMS_WAIT, 1U, &memory));
    must(rtems_region_return_segment(region, memory));
    must(rtems_partition_create(name, partition_area, sizeof(partition_area), 64U, RTEMS_LOCAL,
                                &partition));
    must(rtems_partition_get_buffer(partition, &memory));
    must(rtems_partition_return_buffer(partition, memory));
    must(rtems_task_wake_after(1U));
    rtems_shutdown_executive(0U);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
