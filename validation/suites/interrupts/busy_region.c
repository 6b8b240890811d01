#include "interrupts/busy_region.h"

#include <cadastre/inspect.h>

#define AREA_SIZE 4096U
#define REQUESTS 4U

busy_region busy;
wait_outcomes busy_outcomes;

static uint8_t areas[3][AREA_SIZE] RTEMS_ALIGNED(PAGE);
static request *const requests[REQUESTS] = {&busy.first, &busy.second, &busy.by_caller,
                                            &busy.by_rival};

void busy_get(request *order, uint32_t pages, rtems_option option, rtems_interval timeout)
{
    order->pages = pages;
    order->timeout = timeout;
    order->is_waiting = true;
    order->status =
        rtems_region_get_segment(busy.region, pages * PAGE, option, timeout, &order->segment);
    order->is_waiting = false;
    order->endings++;
}

void busy_return(void **segment)
{
    void *const address = *segment;

    *segment = NULL;
    if (address != NULL) {
        MUST(rtems_region_return_segment(busy.region, address));
    }
}

void busy_extend(uint32_t pages)
{
    MUST(rtems_region_extend(busy.region, areas[2], pages * PAGE));
}

/* A segment that the task had already collected stays in the account. */
void busy_delete_waiter(request *order)
{
    MUST(rtems_task_delete(order->task));
    order->task = RTEMS_ID_NONE;
    order->is_waiting = false;
    order->endings = 0U;
}

static rtems_task wait_for_segment(rtems_task_argument argument)
{
    request *const order = (request *)argument;

    busy_get(order, order->pages, RTEMS_WAIT, order->timeout);
    park();
}

static void *take(uintptr_t size)
{
    void *segment = NULL;

    MUST(rtems_region_get_segment(busy.region, size, RTEMS_NO_WAIT, 0U, &segment));
    return segment;
}

static Heap_Information_block free_information(void)
{
    Heap_Information_block information;

    MUST(rtems_region_get_free_information(busy.region, &information));
    return information;
}

void busy_open(rtems_task_priority waiter_priority)
{
    busy = (busy_region){.first = {.pages = 40U, .timeout = 1U}, .second = {.pages = 20U}};
    MUST(rtems_region_create(rtems_build_name('R', 'A', 'C', 'E'), areas[0], AREA_SIZE, PAGE,
                             RTEMS_PRIORITY, &busy.region));
    void *below = take(10U * PAGE);

    busy.block = take(60U * PAGE);
    void *above = take(10U * PAGE);

    busy.spare = take(45U * PAGE);
    busy.filler = take(free_information().Free.largest);
    busy_return(&below);
    busy_return(&above);
    busy.first.task = start_task(waiter_priority, RTEMS_FLOATING_POINT, wait_for_segment,
                                 (rtems_task_argument)&busy.first);
    busy.second.task = start_task(waiter_priority + 1U, RTEMS_DEFAULT_ATTRIBUTES, wait_for_segment,
                                  (rtems_task_argument)&busy.second);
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
            MUST(rtems_region_get_segment_size(busy.region, order->segment, &size));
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

void busy_close(void)
{
    cadastre_fault fault;

    (void)rtems_task_resume(busy.first.task);
    check_nobody_is_overlooked();
    for (uint32_t index = 0U; index < REQUESTS; index++) {
        const request *const order = requests[index];

        if ((order->timeout != 0U) && (order->endings == 1U)) {
            busy_outcomes.served += (order->status == RTEMS_SUCCESSFUL) ? 1U : 0U;
            busy_outcomes.timed_out += (order->status == RTEMS_TIMEOUT) ? 1U : 0U;
        }
    }
    /* A timeout that survived its wait would strike now, and end the wait a second time. */
    tick();
    EXPECT(!busy.first.is_waiting && !busy.by_caller.is_waiting);
    busy_return(&busy.filler);
    for (uint32_t index = 0U; index < REQUESTS; index++) {
        EXPECT(!requests[index]->is_waiting);
        check_ending(requests[index]);
    }
    /* A segment that two hold is refused the second time, and one that none holds stays. */
    for (uint32_t index = 0U; index < REQUESTS; index++) {
        busy_return(&requests[index]->segment);
        if (requests[index]->task != RTEMS_ID_NONE) {
            MUST(rtems_task_delete(requests[index]->task));
        }
    }
    busy_return(&busy.block);
    busy_return(&busy.spare);
    const Heap_Information_block information = free_information();

    EXPECT(information.Free.total == information.Stats.size);
    MUST(cadastre_region_check(busy.region, &fault));
    MUST(rtems_region_delete(busy.region));
}
