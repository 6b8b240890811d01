/* Makes a wrong configuration a compile error. Part of <rtems/confdefs.h>. */
#ifndef CADASTRE_RTEMS_CONFDEFS_CHECKS_H
#define CADASTRE_RTEMS_CONFDEFS_CHECKS_H

#if defined(CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER)
#if defined(CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER)
#error "define one of CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER and _DOES_NOT_NEED_CLOCK_DRIVER"
#endif
#elif !defined(CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER) &&                                \
    !defined(CONFIGURE_APPLICATION_NEEDS_TIMER_DRIVER)
#error "define one of CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER and _DOES_NOT_NEED_CLOCK_DRIVER"
#endif

#if defined(CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER) &&                                         \
    defined(CONFIGURE_APPLICATION_NEEDS_SIMPLE_CONSOLE_DRIVER)
#error "define only one of CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER and _SIMPLE_CONSOLE_DRIVER"
#endif

#ifndef CONFIGURE_RTEMS_INIT_TASKS_TABLE
#error "define CONFIGURE_RTEMS_INIT_TASKS_TABLE: without an Init task nothing would run"
#endif

#ifdef __cplusplus
#define CADASTRE_REQUIRE(condition, message) static_assert(condition, message)
#else
#define CADASTRE_REQUIRE(condition, message) _Static_assert(condition, message)
#endif

/* Signed and wide, so that a negative option is out of range instead of huge. */
#define CADASTRE_WITHIN(value, least, most)                                                        \
    (((int64_t)(value) >= (int64_t)(least)) && ((int64_t)(value) <= (int64_t)(most)))

#define CADASTRE_IS_MAXIMUM(value, least)                                                          \
    (CADASTRE_WITHIN((value), (least), CADASTRE_MOST_OBJECTS) ||                                   \
     CADASTRE_WITHIN((value), rtems_resource_unlimited(1U),                                        \
                     rtems_resource_unlimited(CADASTRE_MOST_OBJECTS)))

/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_TASKS, 1),
                 "CONFIGURE_MAXIMUM_TASKS must be 1 to 65535, or unlimited; Init counts");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(
    CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_REGIONS, 0),
    "CONFIGURE_MAXIMUM_REGIONS must be 0 to 65535, or unlimited in steps of 1 or more");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(
    CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_PARTITIONS, 0),
    "CONFIGURE_MAXIMUM_PARTITIONS must be 0 to 65535, or unlimited in steps of 1 or more");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_SEMAPHORES, 0),
                 "CONFIGURE_MAXIMUM_SEMAPHORES must be 0 to 65535, or unlimited");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_MESSAGE_QUEUES, 0),
                 "CONFIGURE_MAXIMUM_MESSAGE_QUEUES must be 0 to 65535, or unlimited");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_TIMERS, 0),
                 "CONFIGURE_MAXIMUM_TIMERS must be 0 to 65535, or unlimited");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_PERIODS, 0),
                 "CONFIGURE_MAXIMUM_PERIODS must be 0 to 65535, or unlimited");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_IS_MAXIMUM(CONFIGURE_MAXIMUM_BARRIERS, 0),
                 "CONFIGURE_MAXIMUM_BARRIERS must be 0 to 65535, or unlimited");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_TICKS_PER_TIMESLICE, 1, UINT32_MAX),
                 "CONFIGURE_TICKS_PER_TIMESLICE must be positive");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MICROSECONDS_PER_TICK, 1, 1000000),
                 "CONFIGURE_MICROSECONDS_PER_TICK must be 1 to 1000000");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_INIT_TASK_PRIORITY, 1, RTEMS_MAXIMUM_PRIORITY),
                 "CONFIGURE_INIT_TASK_PRIORITY must be 1 to 255");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MINIMUM_TASK_STACK_SIZE, 1, INT32_MAX),
                 "CONFIGURE_MINIMUM_TASK_STACK_SIZE must be positive");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_INIT_TASK_STACK_SIZE, 0, INT32_MAX),
                 "CONFIGURE_INIT_TASK_STACK_SIZE must be 0 to 2 GiB");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_INIT_TASK_NAME, 1, UINT32_MAX),
                 "CONFIGURE_INIT_TASK_NAME must not be 0");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_EXECUTIVE_RAM_SIZE, 0, UINT32_MAX),
                 "CONFIGURE_EXECUTIVE_RAM_SIZE must be 0 to 4 GiB");

#endif
