/* Calls that serve many waiters, and a get that waits behind many. */
#include <rteid/memory.h>

#include "background.h"
#include "full_region.h"

#define MOST_WAITERS 200U
/* Late in the scheduler's bitmap, and just above Init. */
#define WAITER_PRIORITY 247U
#define LONG_TIME 100000000U

static full_region region;
static rtems_id tasks[MOST_WAITERS];
static void *segments[MOST_WAITERS];
static uint32_t wanted_pages;
static void *held;

static rtems_task wait_for_segment(rtems_task_argument index)
{
    MUST(rtems_region_get_segment(region.id, wanted_pages * region.page_size, RTEMS_WAIT, LONG_TIME,
                                  &segments[index]));
    MUST(rtems_task_suspend(RTEMS_SELF));
}

static void close_with_waiters(void)
{
    for (uint32_t index = 0U; index < region.values.waiters; index++) {
        MUST(rtems_task_delete(tasks[index]));
    }
    for (uint32_t index = 0U; index < region.values.waiters; index++) {
        if (segments[index] != NULL) {
            MUST(rtems_region_return_segment(region.id, segments[index]));
            segments[index] = NULL;
        }
    }
    region_close(&region);
}

/* Gives the only memory that the waiters can have. */
static void *open_full(uint32_t bytes, uint32_t areas, uint32_t waiters, uint32_t pages)
{
    region_open(&region, bytes, 8U, areas);
    region_leave_zone(&region, subtree_boundary(&region) - pages - 1U, pages);
    region.values.waiters = waiters;
    return region_take(&region, pages);
}

typedef enum {
    BY_RETURN,
    BY_RTEID_RETURN,
    BY_RESIZE,
    BY_EXTENSION,
    WAYS
} way_to_serve;

static void serve_all(uint32_t bytes, uint32_t areas, uint32_t waiters, way_to_serve way)
{
    const uintptr_t block = (uintptr_t)open_full(bytes, areas, waiters, (waiters * 5U) + 20U);
    Heap_Information_block information;
    uintptr_t size = 0U;

    wanted_pages = CRUMB_PAGES + 1U;
    for (uint32_t index = 0U; index < waiters; index++) {
        tasks[index] = start_task(WAITER_PRIORITY - (index % 32U), wait_for_segment, index);
    }
    if (way == BY_RETURN) {
        MUST(TIMED("region-return-waiters", rtems_region_return_segment, region.id, block));
    } else if (way == BY_RTEID_RETURN) {
        MUST(TIMED("region-return-waiters", rn_retseg, region.id, block));
    } else if (way == BY_RESIZE) {
        MUST(TIMED("region-resize-waiters", rtems_region_resize_segment, region.id, block, 1U,
                   (uintptr_t)&size));
    } else {
        /* It touches the large area, whose bookkeeping must then move. */
        MUST(TIMED("region-extend-waiters", rtems_region_extend, region.id, (uintptr_t)region.end,
                   16384U));
        MUST(rtems_region_get_free_information(region.id, &information));
        region.values.pages = information.Stats.size / region.page_size;
        region.values.blocks = (2U * areas) + 1U;
    }
    NEED(segments[0] != NULL);
    if (way >= BY_RESIZE) {
        MUST(rtems_region_return_segment(region.id, (void *)block));
    }
    close_with_waiters();
}

static void return_held(void)
{
    MUST(rn_retseg(region.id, held));
}

/* Init is the last in the queue, and the others want more than is returned. */
static void hand_over(uint32_t bytes, uint32_t areas, uint32_t waiters)
{
    held = open_full(bytes, areas, waiters, 20U);
    wanted_pages = 40U;
    for (uint32_t index = 1U; index < waiters; index++) {
        tasks[index] = start_task(WAITER_PRIORITY - (index % 32U), wait_for_segment, index);
    }
    /* Only to fill Init's place in the list. */
    MUST(rtems_task_create(NAME, WAITER_PRIORITY, 0U, RTEMS_PREEMPT, 0U, &tasks[0]));
    when_init_waits(return_held);
    MUST(TIMED("region-get-waiting+region-return-waiters" TWO_SWITCHES, rn_getseg, region.id,
               (CRUMB_PAGES + 1U) * 8U, 0U, LONG_TIME, (uintptr_t)&segments[0]));
    close_with_waiters();
}

/* The first waiter wants too much, so that its deletion has the dispatcher serve the second. */
static void make_way(uint32_t bytes, uint32_t areas)
{
    held = open_full(bytes, areas, 1U, 20U);
    wanted_pages = 40U;
    const rtems_id first = start_task(WAITER_PRIORITY - 1U, wait_for_segment, 1U);

    wanted_pages = 20U;
    tasks[0] = start_task(WAITER_PRIORITY, wait_for_segment, 0U);
    MUST(rtems_task_suspend(tasks[0]));
    MUST(rtems_region_return_segment(region.id, held));
    MUST(
        TIMED("task-delete+serve-step+serve-step+dispatch" TWO_SWITCHES, rtems_task_delete, first));
    MUST(rtems_task_resume(tasks[0]));
    NEED(segments[0] != NULL);
    close_with_waiters();
}

void attack_waiters(void)
{
    static const struct {
        uint32_t bytes;
        uint32_t areas;
        uint32_t waiters;
    } plans[] = {{64U * 1024U, 1U, 1U}, {64U * 1024U, 4U, 16U}, {MIB, 1U, MOST_WAITERS},
                 {MIB, 9U, 1U},         {16U * MIB, 1U, 1U},    {16U * MIB, 9U, 64U}};

    for (uint32_t index = 0U; index < COUNT(plans); index++) {
        for (way_to_serve way = BY_RETURN; way < WAYS; way++) {
            serve_all(plans[index].bytes, plans[index].areas, plans[index].waiters, way);
        }
        hand_over(plans[index].bytes, plans[index].areas, plans[index].waiters);
        make_way(plans[index].bytes, plans[index].areas);
    }
}
