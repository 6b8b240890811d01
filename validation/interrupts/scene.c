#include "interrupts/scene.h"

#include <cadastre/inspect.h>

#define AREA_SIZE 4096U
#define REQUESTS 4U

region_scene scene;
fates scene_fates;

static uint8_t areas[3][AREA_SIZE] RTEMS_ALIGNED(PAGE);
static request *const requests[REQUESTS] = {&scene.first, &scene.second, &scene.by_actor,
                                            &scene.by_rival};

void scene_get(request *order, uint32_t pages, rtems_option option, rtems_interval timeout)
{
    order->pages = pages;
    order->timeout = timeout;
    order->is_waiting = true;
    order->status =
        rtems_region_get_segment(scene.region, pages * PAGE, option, timeout, &order->segment);
    order->is_waiting = false;
    order->endings++;
}

void scene_return(void **segment)
{
    void *const address = *segment;

    *segment = NULL;
    if (address != NULL) {
        MUST(rtems_region_return_segment(scene.region, address));
    }
}

void scene_extend(uint32_t pages)
{
    MUST(rtems_region_extend(scene.region, areas[2], pages * PAGE));
}

/* A segment that the task had already collected stays in the account. */
void scene_delete_waiter(request *order)
{
    MUST(rtems_task_delete(order->task));
    order->task = RTEMS_ID_NONE;
    order->is_waiting = false;
    order->endings = 0U;
}

static rtems_task wait_for_segment(rtems_task_argument argument)
{
    request *const order = (request *)argument;

    scene_get(order, order->pages, RTEMS_WAIT, order->timeout);
    park();
}

static void *take(uintptr_t size)
{
    void *segment = NULL;

    MUST(rtems_region_get_segment(scene.region, size, RTEMS_NO_WAIT, 0U, &segment));
    return segment;
}

static Heap_Information_block free_information(void)
{
    Heap_Information_block information;

    MUST(rtems_region_get_free_information(scene.region, &information));
    return information;
}

void scene_open(rtems_task_priority waiter_priority)
{
    scene = (region_scene){.first = {.pages = 40U, .timeout = 1U}, .second = {.pages = 20U}};
    MUST(rtems_region_create(rtems_build_name('R', 'A', 'C', 'E'), areas[0], AREA_SIZE, PAGE,
                             RTEMS_PRIORITY, &scene.region));
    void *below = take(10U * PAGE);

    scene.block = take(60U * PAGE);
    void *above = take(10U * PAGE);

    scene.spare = take(45U * PAGE);
    scene.filler = take(free_information().Free.largest);
    scene_return(&below);
    scene_return(&above);
    scene.first.task = start_task(waiter_priority, RTEMS_FLOATING_POINT, wait_for_segment,
                                  (rtems_task_argument)&scene.first);
    scene.second.task = start_task(waiter_priority + 1U, RTEMS_DEFAULT_ATTRIBUTES, wait_for_segment,
                                   (rtems_task_argument)&scene.second);
}

static void check_ending(const request *order)
{
    EXPECT(order->endings <= 1U);
    if (order->endings == 1U) {
        const rtems_status_code refusal =
            (order->timeout != 0U) ? RTEMS_TIMEOUT : RTEMS_UNSATISFIED;
        uintptr_t size = 0U;

        EXPECT(order->status == ((order->segment != NULL) ? RTEMS_SUCCESSFUL : refusal));
        if (order->segment != NULL) {
            MUST(rtems_region_get_segment_size(scene.region, order->segment, &size));
            EXPECT(size == (order->pages * PAGE));
        }
    }
}

/* Whoever is first in the queue must not fit. Which one that is depends on the race. */
static void check_nobody_is_overlooked(void)
{
    uint32_t most_wanted = 0U;

    for (uint32_t index = 0U; index < REQUESTS; index++) {
        if (requests[index]->is_waiting && (requests[index]->pages > most_wanted)) {
            most_wanted = requests[index]->pages;
        }
    }
    EXPECT((most_wanted == 0U) || (free_information().Free.largest < (most_wanted * PAGE)));
}

void scene_close(void)
{
    cadastre_fault fault;

    (void)rtems_task_resume(scene.first.task);
    check_nobody_is_overlooked();
    for (uint32_t index = 0U; index < REQUESTS; index++) {
        const request *const order = requests[index];

        if ((order->timeout != 0U) && (order->endings == 1U)) {
            scene_fates.served += (order->status == RTEMS_SUCCESSFUL) ? 1U : 0U;
            scene_fates.timed_out += (order->status == RTEMS_TIMEOUT) ? 1U : 0U;
        }
    }
    /* A timeout that survived its wait would strike now, and end the wait a second time. */
    tick();
    EXPECT(!scene.first.is_waiting && !scene.by_actor.is_waiting);
    scene_return(&scene.filler);
    for (uint32_t index = 0U; index < REQUESTS; index++) {
        EXPECT(!requests[index]->is_waiting);
        check_ending(requests[index]);
    }
    /* A segment that two hold is refused the second time, and one that none holds stays. */
    for (uint32_t index = 0U; index < REQUESTS; index++) {
        scene_return(&requests[index]->segment);
        if (requests[index]->task != RTEMS_ID_NONE) {
            MUST(rtems_task_delete(requests[index]->task));
        }
    }
    scene_return(&scene.block);
    scene_return(&scene.spare);
    const Heap_Information_block information = free_information();

    EXPECT(information.Free.total == information.Stats.size);
    MUST(cadastre_region_check(scene.region, &fault));
    MUST(rtems_region_delete(scene.region));
}
