/* The longest stretch for which interrupts are masked, as the delay of a timer's trap shows it. */
#include <cadastre/inspect.h>

#include "interrupts/busy_region.h"
#include "interrupts/probe.h"
#include "interrupts/timer.h"

#define NAME rtems_build_name('M', 'A', 'S', 'K')
#define CROWD 400U
#define LOW_LINE 2U

static rtems_id region;

static void mask_for_a_known_time(void)
{
    /* The probe can come before the first write and after the second, but not in between. */
    __asm__ volatile("rd %%psr, %%g1; or %%g1, 0xF00, %%g2; wr %%g2, %%psr\n"
                     ".rept 598; nop; .endr\n"
                     "wr %%g1, %%psr; nop; nop; nop"
                     :
                     :
                     : "g1", "g2", "cc");
}

static void check_the_probe(void)
{
    timer_start_probe(EVERY_INSTRUCTION);
    mask_for_a_known_time();
    CHECK_EQUAL(timer_stop_probe().instructions, 600);
    timer_start_probe(SAMPLED);
    mask_for_a_known_time();
    CHECK_AT_LEAST(timer_stop_probe().instructions, 600);
}

static void wake_task(void *task)
{
    MUST(rtems_event_send(*(const rtems_id *)task, RTEMS_EVENT_0));
}

static void raise_low_line(void)
{
    MUST(rtems_interrupt_raise(LOW_LINE));
}

static void receive(void)
{
    rtems_event_set received = 0U;

    MUST(rtems_event_receive(RTEMS_EVENT_0, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &received));
}

static rtems_task receive_for_ever(rtems_task_argument unused)
{
    (void)unused;
    for (uint32_t round = 0U;; round++) {
        call_at_depth(receive, 1U + (round % WINDOW_DEPTHS));
    }
}

/* Every switch here is between two tasks with floating point. */
static void probe_switches(void)
{
    static rtems_id task;

    task = start_task(CALLER_PRIORITY, RTEMS_FLOATING_POINT, receive_for_ever, 0U);
    MUST(rtems_interrupt_handler_install(LOW_LINE, "wake", RTEMS_INTERRUPT_UNIQUE, wake_task,
                                         &task));
    for (uint32_t round = 0U; round < (WINDOW_DEPTHS * WINDOW_DEPTHS); round++) {
        probe(raise_low_line, EVERY_INSTRUCTION, 1U + (round / WINDOW_DEPTHS));
    }
    MUST(rtems_task_delete(task));
}

static void use_every_directive(void)
{
    cadastre_fault fault;
    rtems_id partition = RTEMS_ID_NONE;
    void *buffer = NULL;

    busy_open(CALLER_PRIORITY);
    busy_extend(64U);
    busy_close();
    MUST(rtems_partition_create(NAME, large, 64U, 16U, RTEMS_LOCAL, &partition));
    MUST(rtems_partition_ident(NAME, RTEMS_SEARCH_ALL_NODES, &partition));
    MUST(rtems_partition_get_buffer(partition, &buffer));
    MUST(rtems_partition_return_buffer(partition, buffer));
    MUST(cadastre_partition_check(partition, &fault));
    MUST(rtems_partition_delete(partition));
}

static void use_large_areas(void)
{
    Heap_Information_block information;
    cadastre_fault fault;
    rtems_id partition = RTEMS_ID_NONE;
    void *segment = NULL;

    MUST(rtems_region_create(NAME, large, LARGE, 32U, RTEMS_FIFO, &region));
    MUST(rtems_region_delete(region));
    MUST(rtems_region_create(NAME, large, LARGE / 2U, 64U, RTEMS_FIFO, &region));
    MUST(rtems_region_get_segment(region, LARGE / 4U, RTEMS_NO_WAIT, 0U, &segment));
    MUST(rtems_region_extend(region, &large[LARGE / 2U], LARGE / 2U));
    MUST(cadastre_region_check(region, &fault));
    MUST(rtems_region_get_information(region, &information));
    CHECK_AT_LEAST(information.Stats.size, (LARGE / 100U) * 95U);
    MUST(rtems_region_return_segment(region, segment));
    MUST(rtems_region_delete(region));
    MUST(rtems_partition_create(NAME, large, LARGE, 256U, RTEMS_LOCAL, &partition));
    MUST(cadastre_partition_check(partition, &fault));
    MUST(rtems_partition_delete(partition));
}

static uint32_t timed_out;
static uint32_t served;

static rtems_task wait_twice(rtems_task_argument unused)
{
    void *segment = NULL;

    (void)unused;
    EXPECT(rtems_region_get_segment(region, 8U, RTEMS_WAIT, 1U, &segment) == RTEMS_TIMEOUT);
    timed_out++;
    MUST(rtems_region_get_segment(region, 8U, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &segment));
    served++;
    MUST(rtems_region_return_segment(region, segment));
    rtems_task_exit();
}

/* The table of tasks grows by eight at a time on the way. */
static void use_a_crowd(void)
{
    Heap_Information_block information;
    void *everything = NULL;

    MUST(rtems_region_create(NAME, large, 65536U, 8U, RTEMS_PRIORITY, &region));
    MUST(rtems_region_get_free_information(region, &information));
    MUST(
        rtems_region_get_segment(region, information.Free.largest, RTEMS_NO_WAIT, 0U, &everything));
    for (uint32_t index = 0U; index < CROWD; index++) {
        (void)start_task(CALLER_PRIORITY + (index % 50U), RTEMS_FLOATING_POINT, wait_twice, 0U);
    }
    tick();
    CHECK_EQUAL(timed_out, CROWD);
    MUST(rtems_region_return_segment(region, everything));
    CHECK_EQUAL(served, CROWD);
    MUST(rtems_region_delete(region));
}

CASE("interrupts/masked-time")
{
    check_the_probe();
    probe_switches();
    report_masked("interrupt entry, exit and task switch");
    probe(use_every_directive, EVERY_INSTRUCTION, WINDOW_DEPTHS);
    report_masked("directives");
    probe(use_large_areas, SAMPLED, WINDOW_DEPTHS);
    report_masked("16 MiB region and partition, sampled");
    probe(use_a_crowd, SAMPLED / 4U, WINDOW_DEPTHS);
    report_masked("400 waiters and table growth, sampled");
}
