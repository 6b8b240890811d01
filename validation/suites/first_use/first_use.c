/* What only a system can show that has just started, and has no clock. */
#include "fixtures/init.h"
#include "fixtures/tasks.h"

static rtems_status_code at_boot[5];

static rtems_device_driver use_a_mutex(rtems_device_major_number major,
                                       rtems_device_minor_number minor, void *unused)
{
    rtems_id id = RTEMS_ID_NONE;

    (void)major;
    (void)minor;
    (void)unused;
    at_boot[0] = rtems_semaphore_create(
        NAME, 1U, RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY | RTEMS_PRIORITY_CEILING, URGENT, &id);
    at_boot[1] = rtems_semaphore_obtain(id, RTEMS_WAIT, RTEMS_NO_TIMEOUT);
    at_boot[2] = rtems_semaphore_delete(id);
    at_boot[3] = rtems_semaphore_release(id);
    at_boot[4] = rtems_semaphore_delete(id);
    return RTEMS_SUCCESSFUL;
}

CASE("rtems/semaphore/initialization")
{
    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(at_boot); index++) {
        CHECK_STATUS(at_boot[index], (index == 2U) ? RTEMS_RESOURCE_IN_USE : RTEMS_SUCCESSFUL);
    }
}

CASE("kernel/clock/not-set")
{
    rtems_time_of_day day = {.year = 1U};
    struct timeval time = {.tv_sec = 1};

    CHECK_STATUS(rtems_clock_get_tod(NULL), RTEMS_INVALID_ADDRESS);
    CHECK_STATUS(rtems_clock_get_tod_timeval(NULL), RTEMS_INVALID_ADDRESS);
    CHECK_STATUS(rtems_clock_get_tod(&day), RTEMS_NOT_DEFINED);
    CHECK_STATUS(rtems_clock_get_tod_timeval(&time), RTEMS_NOT_DEFINED);
    CHECK((day.year == 1U) && (time.tv_sec == 1));
}

static void initiate_in_handler(void)
{
    CHECK_STATUS(rtems_timer_initiate_server(URGENT, 0U, 0U), RTEMS_CALLED_FROM_ISR);
}

CASE("rtems/timer/initiate")
{
    rtems_id server = RTEMS_ID_NONE;

    call_in_handler(initiate_in_handler);
    CHECK_STATUS(rtems_timer_initiate_server(256U, 0U, 0U), RTEMS_INVALID_PRIORITY);
    CHECK_STATUS(rtems_timer_initiate_server(URGENT, SIZE_MAX / 2U, 0U), RTEMS_UNSATISFIED);
    (void)spawn(LAZY, note, 0U);
    (void)spawn(LAZY, note, 0U);
    CHECK_STATUS(rtems_timer_initiate_server(URGENT, 0U, 0U), RTEMS_TOO_MANY);
    delete_spawned();
    CHECK_STATUS(rtems_timer_server_fire_after(0U, 1U, NULL, NULL), RTEMS_INCORRECT_STATE);
    CHECK_OK(rtems_timer_initiate_server(URGENT, 0U, 0U));
    CHECK_OK(
        rtems_task_ident(rtems_build_name('T', 'I', 'M', 'E'), RTEMS_SEARCH_ALL_NODES, &server));
    CHECK_EQUAL(priority_of(server), URGENT);
    CHECK_STATUS(rtems_timer_initiate_server(URGENT, 0U, 0U), RTEMS_INCORRECT_STATE);
}

CASE("kernel/support/macros")
{
    RTEMS_STATIC_ASSERT(RTEMS_ALIGN_UP(17U, 8U) == 24U, rounds_up);
    CHECK_EQUAL(RTEMS_ALIGN_UP(16U, 8U), 16U);
    CHECK(rtems_is_status_successful(at_boot[0]) && !rtems_is_status_successful(at_boot[2]));
    CHECK(rtems_are_statuses_equal(at_boot[2], RTEMS_RESOURCE_IN_USE));
}

CASE("kernel/fatal/error-occurred")
{
    EXPECT_FATAL("code 0xbad");
    rtems_fatal_error_occurred(0xBADU);
}

#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 3
#define CONFIGURE_MAXIMUM_SEMAPHORES 1
#define CONFIGURE_APPLICATION_EXTRA_DRIVERS                                                        \
    {                                                                                              \
        .initialization_entry = use_a_mutex                                                        \
    }
#define CONFIGURE_INIT_TASK_PRIORITY OWN_PRIORITY
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_PREEMPT
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
