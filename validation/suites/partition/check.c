/* The check of a partition that a handler is using. */
#include "fixtures/partition.h"
#include "timer.h"

static volatile unsigned handler_calls;

static void recycle_a_buffer(void *unused)
{
    void *taken = NULL;

    (void)unused;
    if (rtems_partition_get_buffer(partition, &taken) == RTEMS_SUCCESSFUL) {
        CHECK_OK(rtems_partition_return_buffer(partition, taken));
        handler_calls = handler_calls + 1U;
    }
}

CASE("inspect/partition-check-disturbed")
{
    static void *area[2000][2];
    cadastre_fault fault = {NULL, NULL};
    unsigned disturbed = 0U;

    REQUIRE_OK(
        rtems_partition_create(NAME, area, sizeof(area), sizeof(area[0]), RTEMS_LOCAL, &partition));
    REQUIRE_OK(rtems_interrupt_handler_install(TIMER_VECTOR, "timer", RTEMS_INTERRUPT_UNIQUE,
                                               recycle_a_buffer, NULL));
    start_timer();
    /* Nearly all the time goes into checks, so nearly every interrupt disturbs one. */
    while ((disturbed < 20U) && (handler_calls < 2000U)) {
        const unsigned calls_before = handler_calls;

        REQUIRE_OK(cadastre_partition_check(partition, &fault));
        disturbed += (handler_calls != calls_before) ? 1U : 0U;
    }
    stop_timer();
    CHECK_EQUAL(disturbed, 20);
    CHECK_OK(cadastre_partition_check(partition, &fault));
    CHECK_POINTER(fault.what, NULL);
    clear();
}
