/* Sixteen tasks and a handler share a region that is too small for them, and a partition. */
#include <cadastre/inspect.h>
#include <rtems.h>

#include "harness/validation.h"
#include "soak/fpu.h"

#define NAME rtems_build_name('S', 'O', 'A', 'K')
#define TASKS 16U
#define SEGMENTS 6U
#define OPERATIONS_EACH 62500U
#define PAGE 24U
#define BUFFERS 10U
#define BUFFER_SIZE 32U
#define TIMER_LINE 7U
#define TIMER_RELOAD (*(volatile uint32_t *)0x80000324U)
#define TIMER_CONTROL (*(volatile uint32_t *)0x80000328U)
#define FIRE_ONCE 13U

typedef struct {
    void *address;
    uint32_t words;
    uint32_t pattern;
} holding;

typedef struct {
    rtems_id task;
    uint32_t random;
    holding segments[SEGMENTS];
    holding buffer;
    uint32_t operations;
    uint32_t timeouts;
    uint32_t switched_out;
} worker;

static uint8_t region_area[8U * 1024U];
static uint8_t partition_area[BUFFERS][BUFFER_SIZE] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);
static rtems_id region;
static rtems_id partition;
static rtems_id director;
static worker workers[TASKS];
static worker handler = {.random = 0x2545F491U};
static const worker *volatile running;

static uint32_t draw(worker *self, uint32_t range)
{
    self->random ^= self->random << 13U;
    self->random ^= self->random >> 17U;
    self->random ^= self->random << 5U;
    return self->random % range;
}

static void write_pattern(worker *self, holding *memory, uint32_t bytes)
{
    uint32_t *const words = memory->address;

    memory->words = bytes / sizeof(uint32_t);
    memory->pattern = draw(self, UINT32_MAX);
    for (uint32_t index = 0U; index < memory->words; index++) {
        words[index] = memory->pattern + index;
    }
}

static void check_pattern(const holding *memory)
{
    const uint32_t *const words = memory->address;
    uint32_t damage = 0U;

    for (uint32_t index = 0U; index < memory->words; index++) {
        damage |= words[index] ^ (memory->pattern + index);
    }
    REQUIRE(damage == 0U);
}

static void use_buffer(worker *self)
{
    holding *const buffer = &self->buffer;

    if (buffer->address != NULL) {
        check_pattern(buffer);
        REQUIRE_OK(rtems_partition_return_buffer(partition, buffer->address));
        buffer->address = NULL;
        return;
    }
    const rtems_status_code status = rtems_partition_get_buffer(partition, &buffer->address);

    REQUIRE(status == ((buffer->address != NULL) ? RTEMS_SUCCESSFUL : RTEMS_UNSATISFIED));
    if (status == RTEMS_SUCCESSFUL) {
        write_pattern(self, buffer, BUFFER_SIZE);
    }
}

static uint32_t some_size(worker *self)
{
    return PAGE * (1U + draw(self, (draw(self, 16U) == 0U) ? 50U : 6U));
}

static void get_segment(worker *self, holding *segment)
{
    const uint32_t size = some_size(self);
    const bool waits = draw(self, 4U) == 0U;
    const rtems_status_code refusal = waits ? RTEMS_TIMEOUT : RTEMS_UNSATISFIED;
    const rtems_status_code status = rtems_region_get_segment(
        region, size, waits ? RTEMS_WAIT : RTEMS_NO_WAIT, 1U + draw(self, 3U), &segment->address);

    REQUIRE(status == ((segment->address != NULL) ? RTEMS_SUCCESSFUL : refusal));
    if (status == RTEMS_SUCCESSFUL) {
        write_pattern(self, segment, size);
    }
    self->timeouts += (status == RTEMS_TIMEOUT) ? 1U : 0U;
}

static void resize_segment(worker *self, holding *segment)
{
    const uint32_t size = some_size(self);
    uintptr_t old_size = 0U;
    const rtems_status_code status =
        rtems_region_resize_segment(region, segment->address, size, &old_size);

    REQUIRE(old_size == (segment->words * sizeof(uint32_t)));
    if (status != RTEMS_SUCCESSFUL) {
        REQUIRE((status == RTEMS_UNSATISFIED) && (size > old_size));
        return;
    }
    segment->words = ((size < old_size) ? size : old_size) / sizeof(uint32_t);
    check_pattern(segment);
    write_pattern(self, segment, size);
}

static void return_segment(holding *segment)
{
    check_pattern(segment);
    REQUIRE_OK(rtems_region_return_segment(region, segment->address));
    segment->address = NULL;
}

static void operate(worker *self)
{
    holding *const segment = &self->segments[draw(self, SEGMENTS)];
    const uint32_t choice = draw(self, 8U);

    running = self;
    if (choice == 0U) {
        use_buffer(self);
    } else if (segment->address == NULL) {
        get_segment(self, segment);
    } else if (choice < 3U) {
        resize_segment(self, segment);
    } else {
        return_segment(segment);
    }
    self->switched_out += (running != self) ? 1U : 0U;
    self->operations++;
}

static void give_everything_back(worker *self)
{
    for (uint32_t index = 0U; index < SEGMENTS; index++) {
        if (self->segments[index].address != NULL) {
            return_segment(&self->segments[index]);
        }
    }
    if (self->buffer.address != NULL) {
        use_buffer(self);
    }
}

static bool uses_fpu(uint32_t number)
{
    return (number % 2U) == 0U;
}

static rtems_task work(rtems_task_argument number)
{
    worker *const self = &workers[number];

    while (self->operations < OPERATIONS_EACH) {
        const uint32_t seed = draw(self, UINT32_MAX);

        if (uses_fpu(number)) {
            fpu_fill(seed);
        }
        for (uint32_t count = 0U; count < 50U; count++) {
            operate(self);
        }
        REQUIRE(!uses_fpu(number) || fpu_holds(seed));
    }
    give_everything_back(self);
    REQUIRE_OK(rtems_event_send(director, 1U << number));
    REQUIRE_OK(rtems_task_suspend(RTEMS_SELF));
}

/* At uneven intervals. New priorities preempt the tasks, and reorder those that wait. */
static void disturb(void *unused)
{
    rtems_task_priority old = 0U;

    (void)unused;
    use_buffer(&handler);
    handler.operations++;
    for (uint32_t count = 0U; count < 2U; count++) {
        REQUIRE_OK(rtems_task_set_priority(workers[draw(&handler, TASKS)].task,
                                           10U + draw(&handler, 40U), &old));
    }
    TIMER_RELOAD = 20U + draw(&handler, 600U);
    TIMER_CONTROL = FIRE_ONCE;
}

static void start_workers(void)
{
    for (uint32_t number = 0U; number < TASKS; number++) {
        worker *const self = &workers[number];

        self->random = 0x9E3779B9U * (number + 1U);
        REQUIRE_OK(rtems_task_create(NAME, 10U + number, 0U, RTEMS_PREEMPT,
                                     uses_fpu(number) ? RTEMS_FLOATING_POINT : RTEMS_LOCAL,
                                     &self->task));
        REQUIRE_OK(rtems_task_start(self->task, work, number));
    }
}

static void check_that_it_was_hard(void)
{
    worker all = handler;

    for (uint32_t number = 0U; number < TASKS; number++) {
        CHECK((workers[number].timeouts > 0U) && (workers[number].switched_out > 100U));
        all.operations += workers[number].operations;
        all.timeouts += workers[number].timeouts;
        all.switched_out += workers[number].switched_out;
    }
    CHECK_AT_LEAST(all.operations, 1000000);
    CHECK_AT_LEAST(handler.operations, 10000);
    FIGURE("operations", all.operations, "in all");
    FIGURE("by the handler", handler.operations, "operations");
    FIGURE("preempted or blocked", all.switched_out, "operations");
    FIGURE("timed out", all.timeouts, "operations");
}

CASE("races/soak")
{
    Heap_Information_block information;
    cadastre_fault fault;
    rtems_event_set done = 0U;

    director = rtems_task_self();
    REQUIRE_OK(
        rtems_region_create(NAME, region_area, sizeof(region_area), PAGE, RTEMS_PRIORITY, &region));
    REQUIRE_OK(rtems_partition_create(NAME, partition_area, sizeof(partition_area), BUFFER_SIZE,
                                      RTEMS_LOCAL, &partition));
    start_workers();
    REQUIRE_OK(
        rtems_interrupt_handler_install(TIMER_LINE, "soak", RTEMS_INTERRUPT_UNIQUE, disturb, NULL));
    REQUIRE_OK(rtems_interrupt_raise(TIMER_LINE));
    REQUIRE_OK(rtems_event_receive((1U << TASKS) - 1U, RTEMS_EVENT_ALL, RTEMS_NO_TIMEOUT, &done));
    TIMER_CONTROL = 0U;
    REQUIRE_OK(rtems_task_wake_after(2U));
    give_everything_back(&handler);

    CHECK_OK(rtems_region_get_information(region, &information));
    CHECK_EQUAL(information.Used.number, 0);
    CHECK_EQUAL(information.Free.number, 1);
    CHECK_EQUAL(information.Free.largest, information.Stats.size);
    CHECK_OK(cadastre_region_check(region, &fault));
    CHECK_OK(cadastre_partition_check(partition, &fault));
    CHECK_OK(rtems_region_delete(region));
    CHECK_OK(rtems_partition_delete(partition));
    check_that_it_was_hard();
}
