#include "rtai/support.h"

#define LINE 5U

static action *volatile pending;

static void run_pending(void *argument)
{
    (void)argument;
    pending();
    pending = NULL;
}

void directly(action *work)
{
    work();
}

void in_handler(action *work)
{
    static bool installed;

    if (!installed) {
        REQUIRE_OK(rtems_interrupt_handler_install(LINE, "rtai", RTEMS_INTERRUPT_UNIQUE,
                                                   run_pending, NULL));
        installed = true;
    }
    pending = work;
    REQUIRE_OK(rtems_interrupt_raise(LINE));
    while (pending != NULL) {
    }
}

static rtems_task run_and_exit(rtems_task_argument argument)
{
    (void)argument;
    run_pending(NULL);
    rtems_task_exit();
}

rtems_id start_task(rtems_task_priority priority, rtems_task_entry entry,
                    rtems_task_argument argument)
{
    rtems_id id = 0U;

    REQUIRE_OK(rtems_task_create(rtems_build_name('R', 'T', 'A', 'I'), priority, 8192U,
                                 RTEMS_DEFAULT_MODES, RTEMS_DEFAULT_ATTRIBUTES, &id));
    REQUIRE_OK(rtems_task_start(id, entry, argument));
    return id;
}

void in_task(action *work)
{
    pending = work;
    (void)start_task(5U, run_and_exit, 0U);
    REQUIRE(pending == NULL);
}

int drop_holds(unsigned long name)
{
    int holds = 0;

    while (rt_shm_free(name) != 0) {
        holds++;
        REQUIRE(holds < 100);
    }
    return holds;
}

bool is_all(const void *memory, size_t size, unsigned char value)
{
    const unsigned char *const bytes = memory;

    for (size_t at = 0U; at < size; at++) {
        if (bytes[at] != value) {
            return false;
        }
    }
    return true;
}

uint32_t random_below(uint32_t *state, uint32_t limit)
{
    *state = (*state * 1664525U) + 1013904223U;
    return (*state >> 8) % limit;
}
