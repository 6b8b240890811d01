/* Calls printk and all fifteen Region and Partition directives. Its text is measured. */
#include <rtems.h>
#include <rtems/bspIo.h>

#define NAME rtems_build_name('F', 'U', 'L', 'L')
#define AREA_SIZE 4096U

static uint8_t areas[2][AREA_SIZE] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);

static void must(rtems_status_code status)
{
    if (status != RTEMS_SUCCESSFUL) {
        printk("status %d\n", (int)status);
        rtems_shutdown_executive(status);
    }
}

static void use_region(void)
{
    Heap_Information_block information;
    rtems_id id = RTEMS_ID_NONE;
    void *segment = NULL;
    uintptr_t size = 0U;

    must(rtems_region_create(NAME, areas[0], AREA_SIZE, 16U, RTEMS_FIFO, &id));
    must(rtems_region_ident(NAME, &id));
    must(rtems_region_extend(id, areas[1], AREA_SIZE));
    must(rtems_region_get_segment(id, 100U, RTEMS_WAIT, 1U, &segment));
    must(rtems_region_resize_segment(id, segment, 200U, &size));
    must(rtems_region_get_segment_size(id, segment, &size));
    must(rtems_region_get_information(id, &information));
    must(rtems_region_get_free_information(id, &information));
    must(rtems_region_return_segment(id, segment));
    must(rtems_region_delete(id));
}

static void use_partition(void)
{
    rtems_id id = RTEMS_ID_NONE;
    void *buffer = NULL;

    must(rtems_partition_create(NAME, areas[0], AREA_SIZE, 64U, RTEMS_LOCAL, &id));
    must(rtems_partition_ident(NAME, RTEMS_SEARCH_LOCAL_NODE, &id));
    must(rtems_partition_get_buffer(id, &buffer));
    must(rtems_partition_return_buffer(id, buffer));
    must(rtems_partition_delete(id));
}

static rtems_task Init(rtems_task_argument unused)
{
    (void)unused;
    use_region();
    use_partition();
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
