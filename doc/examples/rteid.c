/* RTEID: a small request passes a large one in a region's queue, and a partition runs dry. */
#include <assert.h>
#include <rteid/memory.h>
#include <rtems.h>
#include <rtems/bspIo.h>

#define POOL rtems_build_name('P', 'O', 'O', 'L')

static char memory[8 * 1024];
static RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT) char frames[2][64];
static volatile uint last_served;

static rtems_task borrow(rtems_task_argument size)
{
    uint region;
    void *segment;
    uint error = rn_ident(POOL, &region);

    assert(error == 0);
    error = rn_getseg(region, (uint)size, 0, 0, &segment); /* waits for ever */
    assert(error == 0);
    last_served = (uint)size;
    printk("the request for %u bytes is served\n", last_served);
    error = rn_retseg(region, segment);
    assert(error == 0);
    rtems_task_exit();
}

/* The task outranks Init, so it is waiting by the time this returns. */
static void start_borrower(uint size)
{
    rtems_id task;
    rtems_status_code status =
        rtems_task_create(rtems_build_name('B', 'O', 'R', 'R'), 10, RTEMS_MINIMUM_STACK_SIZE,
                          RTEMS_DEFAULT_MODES, RTEMS_DEFAULT_ATTRIBUTES, &task);

    assert(status == RTEMS_SUCCESSFUL);
    status = rtems_task_start(task, borrow, size);
    assert(status == RTEMS_SUCCESSFUL);
}

static void use_region(void)
{
    uint region;
    uint bytes;
    void *little;
    void *rest;
    uint error = rn_create(POOL, memory, sizeof(memory), 512, 0, &region, &bytes);

    assert(error == 0);
    error = rn_getseg(region, 700, NOWAIT, 0, &little); /* two pages */
    assert(error == 0);
    error = rn_getseg(region, bytes - 1024, NOWAIT, 0, &rest);
    assert(error == 0);

    start_borrower(4000);
    start_borrower(1000);
    error = rn_retseg(region, little); /* passes over the first task */
    assert(error == 0 && last_served == 1000);
    error = rn_retseg(region, rest);
    assert(error == 0 && last_served == 4000);

    error = rn_delete(region);
    assert(error == 0);
}

static void use_partition(void)
{
    uint partition;
    uint bytes;
    uint count = 0;
    void *frame;
    uint error = pt_create(rtems_build_name('F', 'R', 'M', 'S'), frames, 2, sizeof(frames[0]), 0,
                           &partition, &bytes);

    assert(error == 0);
    while ((error = pt_getbuf(partition, &frame)) == 0) {
        ++count;
    }
    printk("%u frames, and then error 0x%X\n", count, error);
    assert(count == 2 && error == ERR_NOBUF);

    while (count > 0) {
        error = pt_retbuf(partition, frames[--count]);
        assert(error == 0);
    }
    error = pt_delete(partition);
    assert(error == 0);
}

static rtems_task Init(rtems_task_argument unused)
{
    (void)unused;
    use_region();
    use_partition();
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 3
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_INIT_TASK_PRIORITY 20
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_DEFAULT_MODES
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
