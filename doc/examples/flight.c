/*
 * A reaction wheel's controller. Two periodic tasks share its state under a mutex. Commands come
 * through a queue, a watchdog restarts a control task that hangs, and spare time scrubs the heap.
 */
#include <cadastre/malloc.h>
#include <rtems.h>
#include <stdio.h>
#include <stdlib.h>

#define CONTROL_TICKS 2U
#define TELEMETRY_TICKS 20U
#define WATCHDOG_TICKS 8U

typedef struct {
    enum {
        SET_SPEED,
        HANG
    } kind;
    double speed;
} command;

static struct {
    double wanted;
    double speed;
    unsigned restarts;
} wheel;

static rtems_id wheel_mutex;
static rtems_id commands;
static rtems_id watchdog;
static rtems_id controller;
static rtems_id control_period;
static volatile unsigned scrubs;

static void must(rtems_status_code status)
{
    if (status != RTEMS_SUCCESSFUL) {
        printf("failed: %s\n", rtems_status_text(status));
        exit(1);
    }
}

/* It runs in the handler of the clock tick. */
static void restart_controller(rtems_id timer, void *unused)
{
    (void)timer;
    (void)unused;
    (void)rtems_task_restart(controller, 1U);
}

static void obey_commands(void)
{
    command next;
    size_t size = 0U;

    while (rtems_message_queue_receive(commands, &next, &size, RTEMS_NO_WAIT, 0U) ==
           RTEMS_SUCCESSFUL) {
        if (next.kind == HANG) {
            must(rtems_task_suspend(RTEMS_SELF));
        }
        wheel.wanted = next.speed;
    }
}

static rtems_task control(rtems_task_argument is_restarted)
{
    must(is_restarted
             ? rtems_rate_monotonic_cancel(control_period)
             : rtems_rate_monotonic_create(rtems_build_name('C', 'T', 'R', 'L'), &control_period));
    wheel.restarts += (unsigned)is_restarted;
    for (;;) {
        /* After an overrun it just goes on. */
        (void)rtems_rate_monotonic_period(control_period, CONTROL_TICKS);
        must(rtems_timer_fire_after(watchdog, WATCHDOG_TICKS, restart_controller, NULL));
        obey_commands();
        must(rtems_semaphore_obtain(wheel_mutex, RTEMS_WAIT, RTEMS_NO_TIMEOUT));
        wheel.speed += (wheel.wanted - wheel.speed) / 4.0;
        must(rtems_semaphore_release(wheel_mutex));
    }
}

static rtems_task report(rtems_task_argument unused)
{
    rtems_id period = RTEMS_ID_NONE;

    (void)unused;
    must(rtems_rate_monotonic_create(rtems_build_name('T', 'L', 'M', ' '), &period));
    for (;;) {
        (void)rtems_rate_monotonic_period(period, TELEMETRY_TICKS);
        must(rtems_semaphore_obtain(wheel_mutex, RTEMS_WAIT, RTEMS_NO_TIMEOUT));
        const double speed = wheel.speed;

        must(rtems_semaphore_release(wheel_mutex));
        printf("wheel %7.1f rpm, %u restarts\n", speed, wheel.restarts);
    }
}

static rtems_task scrub(rtems_task_argument unused)
{
    cadastre_fault fault;

    (void)unused;
    for (;;) {
        must(cadastre_malloc_check(&fault));
        scrubs++;
    }
}

static rtems_id start(rtems_task_entry entry, rtems_task_priority priority)
{
    rtems_id id = RTEMS_ID_NONE;

    must(rtems_task_create(priority, priority, 8192U, RTEMS_DEFAULT_MODES, RTEMS_FLOATING_POINT,
                           &id));
    must(rtems_task_start(id, entry, 0U));
    return id;
}

/* It stands in for the ground station. */
static rtems_task Init(rtems_task_argument unused)
{
    static const command plan[] = {{SET_SPEED, 3000.0}, {HANG, 0.0}, {SET_SPEED, -500.0}};

    (void)unused;
    must(rtems_semaphore_create(rtems_build_name('W', 'H', 'E', 'L'), 1U,
                                RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY | RTEMS_INHERIT_PRIORITY,
                                0U, &wheel_mutex));
    must(rtems_message_queue_create(rtems_build_name('C', 'M', 'D', 'S'), 8U, sizeof(command),
                                    RTEMS_FIFO, &commands));
    must(rtems_timer_create(rtems_build_name('W', 'D', 'O', 'G'), &watchdog));
    controller = start(control, 10U);
    (void)start(report, 20U);
    (void)start(scrub, 250U);
    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(plan); index++) {
        must(rtems_message_queue_send(commands, &plan[index], sizeof(plan[index])));
        must(rtems_task_wake_after(2U * TELEMETRY_TICKS));
    }
    printf("the heap was found sound %u times\n", scrubs);
    exit(((wheel.restarts == 1U) && (wheel.speed < -400.0) && (scrubs > 0U)) ? 0 : 1);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 4
#define CONFIGURE_MAXIMUM_SEMAPHORES 1
#define CONFIGURE_MAXIMUM_MESSAGE_QUEUES 1
#define CONFIGURE_MAXIMUM_TIMERS 1
#define CONFIGURE_MAXIMUM_PERIODS 2
#define CONFIGURE_EXECUTIVE_RAM_SIZE (1024 * 1024)
#define CONFIGURE_INIT_TASK_ATTRIBUTES RTEMS_FLOATING_POINT
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
