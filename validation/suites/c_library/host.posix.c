#include <stdio.h>

#include "fixtures/tasks.h"

static volatile unsigned wakings;

static void wake_each_tick(uintptr_t unused)
{
    (void)unused;
    for (;;) {
        CHECK_OK(rtems_task_wake_after(1U));
        wakings++;
    }
}

CASE("c-library/preemption")
{
    static int (*volatile format)(char *, size_t, const char *, ...) = snprintf;
    unsigned calls_with_a_tick = 0U;

    (void)spawn(URGENT, wake_each_tick, 0U);
    for (unsigned call = 0U; call < 5U; call++) {
        const unsigned before = wakings;
        /* Padding this much takes the library many ticks. */
        const int length = format(NULL, 0U, "%*d", 100000000, 1);

        calls_with_a_tick += (wakings != before) ? 1U : 0U;
        CHECK_EQUAL(length, 100000000);
    }
    CHECK_EQUAL(calls_with_a_tick, 5U);
    delete_spawned();
}
