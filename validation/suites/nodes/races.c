/* Many callers at once, and callers and partitions that go while a request is under way. */
#include <rtems/bspIo.h>

#include "harness.h"

#define REMOTE_BUFFERS 10000U
#define WORKERS 10U
#define WORDS (BUFFER_SIZE / sizeof(uint32_t))

enum {
    STALLED,
    GO_ON
};

static rtems_id pool;
static rtems_id init;
static uint32_t uses[WORKERS];
static volatile bool has_called[BUFFERS];

void before_tasks(void) {}

/* A free buffer is all zeros, and a held one full of its holder's mark. */
static void repaint(volatile uint32_t *words, uint32_t old_mark, uint32_t new_mark)
{
    for (size_t index = 0; index < WORDS; index++) {
        EXPECT(words[index], old_mark);
        words[index] = new_mark;
    }
}

static volatile uint32_t *try_get(uint32_t mark)
{
    void *buffer = NULL;
    const rtems_status_code status = rtems_partition_get_buffer(pool, &buffer);

    EXPECT(status, (buffer == NULL) ? RTEMS_UNSATISFIED : RTEMS_SUCCESSFUL);
    if (buffer != NULL) {
        repaint(buffer, 0, mark);
    }
    return buffer;
}

static bool has_work(uint32_t worker)
{
    if (ON(1)) {
        return (board->value[2] == 0U) || (board->value[3] == 0U);
    }
    return uses[worker] < (REMOTE_BUFFERS / (NODES - 1U) / WORKERS);
}

/* Together the workers want more buffers than there are, and each holds one across a wait. */
static rtems_task work(rtems_task_argument worker)
{
    while (has_work((uint32_t)worker)) {
        const uint32_t mark = (NODE_NUMBER << 28) | ((uint32_t)worker << 24) | uses[worker];
        volatile uint32_t *const buffer = try_get(mark);

        OK(rtems_task_wake_after(1));
        if (buffer != NULL) {
            repaint(buffer, mark, 0);
            OK(rtems_partition_return_buffer(pool, (void *)buffer));
            uses[worker]++;
        }
        if (ON(1)) {
            OK(rtems_task_wake_after(1));
        }
    }
    OK(rtems_event_send(init, 1U << worker));
    rtems_task_exit();
}

static void never_held_twice(void)
{
    rtems_event_set events;
    uint32_t total = 0;

    init = rtems_task_self();
    pool = open_pool(1);
    for (uint32_t worker = 0; worker < WORKERS; worker++) {
        (void)spawn(work, worker);
    }
    OK(rtems_event_receive((1U << WORKERS) - 1U, RTEMS_EVENT_ALL, RTEMS_NO_TIMEOUT, &events));
    for (uint32_t worker = 0; worker < WORKERS; worker++) {
        total += uses[worker];
    }
    board->value[NODE_NUMBER] = total;
    meet();
    if (ON(1)) {
        EXPECT(board->value[2] + board->value[3], REMOTE_BUFFERS);
        HOLDS(total != 0U);
        printk("NOTE never-held-twice %u buffers by request and %u by the owner, in %u ticks\n",
               REMOTE_BUFFERS, (unsigned)total, (unsigned)rtems_clock_get_ticks_since_boot());
    }
    close_pool(pool);
}

/* Returns the buffer on the board if there is one, and else gets one. */
static rtems_task call_in_vain(rtems_task_argument index)
{
    void *buffer = (void *)board->value[index];

    has_called[index] = true;
    if (buffer != NULL) {
        (void)rtems_partition_return_buffer(pool, buffer);
    } else {
        (void)rtems_partition_get_buffer(pool, &buffer);
    }
    HOLDS(false);
}

/* The tasks have one priority, so each has blocked in its call before the next begins. */
static rtems_task report(rtems_task_argument unused)
{
    (void)unused;
    OK(rtems_event_send(init, 1));
    rtems_task_exit();
}

static void await_earlier_tasks(void)
{
    rtems_event_set events;

    (void)spawn(report, 0);
    OK(rtems_event_receive(1, RTEMS_EVENT_ALL, RTEMS_NO_TIMEOUT, &events));
}

/* More callers than a ring holds. With 12 buffers held, the last gets find none. */
static void delete_callers(bool after_reply)
{
    const uint32_t held = 12;
    const uint32_t returns = 4;
    const uint32_t callers = BUFFERS - 1U;
    void *buffers[BUFFERS];
    rtems_id tasks[BUFFERS];

    pool = open_pool(1);
    if (ON(2)) {
        for (uint32_t index = 0; index < held; index++) {
            OK(rtems_partition_get_buffer(pool, &buffers[index]));
            board->value[index] = (index < returns) ? (uintptr_t)buffers[index] : 0U;
        }
    }
    meet();
    if (ON(1)) {
        stall(STALLED, GO_ON);
    } else if (ON(2)) {
        await_cue(STALLED);
        for (uint32_t index = 0; index < callers; index++) {
            has_called[index] = false;
            tasks[index] = spawn(call_in_vain, index);
        }
        await_earlier_tasks();
        for (uint32_t index = 0; index < callers; index++) {
            HOLDS(has_called[index]);
            OK(after_reply ? rtems_task_suspend(tasks[index]) : rtems_task_delete(tasks[index]));
        }
        board->cue[GO_ON] = 1;
        for (uint32_t index = returns; index < held; index++) {
            OK(rtems_partition_return_buffer(pool, buffers[index]));
        }
        for (uint32_t index = 0; after_reply && (index < callers); index++) {
            OK(rtems_task_delete(tasks[index]));
        }
    }
    close_pool(pool);
}

static void deleted_before_reply(void)
{
    delete_callers(false);
}

static void deleted_after_reply(void)
{
    delete_callers(true);
}

/*
 * Gives the pool's id to a local partition. Masked, so that the node serves no request meanwhile.
 */
static rtems_task take_over_id(rtems_task_argument unused)
{
    rtems_interrupt_level level;

    (void)unused;
    rtems_interrupt_disable(level);
    OK(rtems_task_suspend(RTEMS_SELF));
    for (rtems_id id = create(1, RTEMS_LOCAL); id != pool; id = create(1, RTEMS_LOCAL)) {
        OK(rtems_partition_delete(id));
    }
    rtems_interrupt_enable(level);
    OK(rtems_event_send(init, 1));
    rtems_task_exit();
}

static rtems_task end_stall(rtems_task_argument unused)
{
    (void)unused;
    board->cue[GO_ON] = 1;
    rtems_task_exit();
}

static void request_crosses_delete(void)
{
    rtems_interrupt_level level;
    rtems_event_set events;
    void *buffer = NULL;

    pool = open_pool(1);
    meet();
    if (ON(1)) {
        const rtems_id task = spawn(take_over_id, 0);

        await_earlier_tasks();
        OK(rtems_task_wake_after(1));
        rtems_interrupt_disable(level);
        stall(STALLED, GO_ON);
        OK(rtems_task_resume(task));
        OK(rtems_partition_delete(pool));
        rtems_interrupt_enable(level);
        OK(rtems_event_receive(1, RTEMS_EVENT_ALL, RTEMS_NO_TIMEOUT, &events));
    } else if (ON(2)) {
        await_cue(STALLED);
        (void)spawn(end_stall, 0);
        EXPECT(rtems_partition_get_buffer(pool, &buffer), RTEMS_INVALID_ID);
    }
    meet();
    if (ON(1)) {
        OK(rtems_partition_delete(pool));
    }
}

const test_case cases[] = {
    {"never-held-twice", never_held_twice},
    {"deleted-before-reply", deleted_before_reply},
    {"deleted-after-reply", deleted_after_reply},
    {"request-crosses-delete", request_crosses_delete},
    {NULL, NULL},
};
