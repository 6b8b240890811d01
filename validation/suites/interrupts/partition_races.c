/* A handler uses a partition at every instruction of a task's call on the same one. */
#include <cadastre/inspect.h>
#include <rteid/memory.h>

#include "interrupts/sweep.h"

#define BUFFERS 3U
#define BUFFER_SIZE 24U

typedef struct {
    void *buffer;
    bool succeeded;
} attempt;

static uint8_t area[BUFFERS][BUFFER_SIZE] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);
static rtems_id partition;
static attempt by_task;
static attempt by_handler;
static uint32_t task_wins;
static uint32_t handler_wins;

static void open_with_held(uint32_t count)
{
    by_task = (attempt){NULL, false};
    by_handler = by_task;
    MUST(rtems_partition_create(rtems_build_name('R', 'A', 'C', 'E'), area, sizeof(area),
                                BUFFER_SIZE, RTEMS_LOCAL, &partition));
    for (uint32_t index = 0U; index < count; index++) {
        void *buffer = NULL;

        MUST(rtems_partition_get_buffer(partition, &buffer));
        EXPECT(buffer == area[index]);
    }
}

static void open_unused(void)
{
    open_with_held(0U);
}

static void open_with_one_free(void)
{
    open_with_held(BUFFERS - 1U);
}

static void open_exhausted(void)
{
    open_with_held(BUFFERS);
}

static void task_gets(void)
{
    by_task.succeeded = rtems_partition_get_buffer(partition, &by_task.buffer) == RTEMS_SUCCESSFUL;
}

static void task_gets_by_rteid(void)
{
    by_task.succeeded = pt_getbuf(partition, &by_task.buffer) == 0U;
}

static void task_returns(void)
{
    by_task.succeeded = rtems_partition_return_buffer(partition, area[0]) == RTEMS_SUCCESSFUL;
}

static void task_returns_by_rteid(void)
{
    by_task.succeeded = pt_retbuf(partition, area[0]) == 0U;
}

static void task_deletes(void)
{
    by_task.succeeded = rtems_partition_delete(partition) == RTEMS_SUCCESSFUL;
}

static void handler_gets(void)
{
    by_handler.succeeded =
        rtems_partition_get_buffer(partition, &by_handler.buffer) == RTEMS_SUCCESSFUL;
}

static void handler_returns_the_same(void)
{
    by_handler.succeeded = rtems_partition_return_buffer(partition, area[0]) == RTEMS_SUCCESSFUL;
}

static void handler_returns_another(void)
{
    by_handler.succeeded = rtems_partition_return_buffer(partition, area[1]) == RTEMS_SUCCESSFUL;
}

/* Exactly this many buffers must be free, and then every buffer can be returned once. */
static void close_with_free(uint32_t count)
{
    cadastre_fault fault;
    void *buffer = NULL;

    MUST(cadastre_partition_check(partition, &fault));
    for (uint32_t index = 0U; index < count; index++) {
        MUST(rtems_partition_get_buffer(partition, &buffer));
    }
    EXPECT(rtems_partition_get_buffer(partition, &buffer) == RTEMS_UNSATISFIED);
    for (uint32_t index = 0U; index < BUFFERS; index++) {
        MUST(rtems_partition_return_buffer(partition, area[index]));
    }
    MUST(rtems_partition_delete(partition));
}

static void count_the_one_winner(void)
{
    EXPECT(by_task.succeeded != by_handler.succeeded);
    task_wins += by_task.succeeded ? 1U : 0U;
    handler_wins += by_handler.succeeded ? 1U : 0U;
}

static void one_has_the_last_buffer(void)
{
    count_the_one_winner();
    EXPECT((by_task.succeeded ? by_task.buffer : by_handler.buffer) == area[BUFFERS - 1U]);
    close_with_free(0U);
}

static void one_return_counted(void)
{
    count_the_one_winner();
    close_with_free(1U);
}

static void deleted_or_in_use(void)
{
    count_the_one_winner();
    if (by_handler.succeeded) {
        close_with_free(BUFFERS - 1U);
    }
}

static void both_have_their_own(void)
{
    EXPECT(by_task.succeeded && by_handler.succeeded && (by_task.buffer != by_handler.buffer));
    close_with_free(BUFFERS - 2U);
}

static void both_returns_counted(void)
{
    EXPECT(by_task.succeeded && by_handler.succeeded);
    close_with_free(2U);
}

static void handed_over_or_free(void)
{
    EXPECT(by_task.succeeded && (!by_handler.succeeded || (by_handler.buffer == area[0])));
    close_with_free(by_handler.succeeded ? 0U : 1U);
}

static void oldest_was_taken(void)
{
    EXPECT(by_handler.succeeded && (by_task.buffer == area[BUFFERS - 1U]));
    close_with_free(1U);
}

#define RACE(open, task, handler, outcome)                                                         \
    {                                                                                              \
#task " and " #handler, (open), (task), (handler), NULL, (outcome)                         \
    }

CASE("races/partition")
{
    static const race contests[] = {
        RACE(open_with_one_free, task_gets, handler_gets, one_has_the_last_buffer),
        RACE(open_with_one_free, task_gets_by_rteid, handler_gets, one_has_the_last_buffer),
        RACE(open_exhausted, task_returns, handler_returns_the_same, one_return_counted),
        RACE(open_exhausted, task_returns_by_rteid, handler_returns_the_same, one_return_counted),
        RACE(open_unused, task_deletes, handler_gets, deleted_or_in_use),
    };
    static const race meetings[] = {
        RACE(open_unused, task_gets, handler_gets, both_have_their_own),
        RACE(open_exhausted, task_returns, handler_returns_another, both_returns_counted),
        RACE(open_exhausted, task_returns, handler_gets, handed_over_or_free),
        RACE(open_with_one_free, task_gets, handler_returns_another, oldest_was_taken),
    };

    for (size_t index = 0U; index < (sizeof(contests) / sizeof(contests[0])); index++) {
        task_wins = 0U;
        handler_wins = 0U;
        sweep(&contests[index], 1U);
        sweep(&contests[index], WINDOW_DEPTHS);
        CHECK((task_wins > 0U) && (handler_wins > 0U));
    }
    for (size_t index = 0U; index < (sizeof(meetings) / sizeof(meetings[0])); index++) {
        sweep_every_depth(&meetings[index]);
    }
    report_sweeps();
}
