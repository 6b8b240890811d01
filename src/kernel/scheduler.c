#include "kernel/scheduler.h"

#include <cadastre/configuration.h>

#include "kernel/lock.h"

#define WORD_BITS 32U
#define WORDS ((CAD_LOWEST_PRIORITY + 1U) / WORD_BITS)
#define IDLE_ID 0x09000001U

cad_task *cad_executing;

/* Always ready, but in no list: it runs when they are all empty. */
static cad_task idle;
static cad_list ready_lists[CAD_LOWEST_PRIORITY + 1U];
static uint32_t ready_priorities[WORDS];

static uint32_t priority_bit(uint32_t priority)
{
    return (uint32_t)1U << (priority % WORD_BITS);
}

static uint32_t first_priority(uint32_t bits)
{
    uint32_t position = 0U;

    for (uint32_t width = WORD_BITS / 2U; width != 0U; width /= 2U) {
        if (((bits >> position) << (WORD_BITS - width)) == 0U) {
            position += width;
        }
    }
    return position;
}

static cad_task *best_task(void)
{
    for (uint32_t word = 0U; word < WORDS; word++) {
        const uint32_t bits = ready_priorities[word];

        if (bits != 0U) {
            return ready_lists[(word * WORD_BITS) + first_priority(bits)].first->task;
        }
    }
    return &idle;
}

static void set_ready(cad_task *task, bool ready)
{
    cad_list *const list = &ready_lists[task->priority];
    uint32_t *const word = &ready_priorities[task->priority / WORD_BITS];

    cad_list_remove(&task->ready_link);
    if (ready) {
        cad_list_insert(list, &task->ready_link, NULL);
        *word |= priority_bit(task->priority);
    }
    if (list->first == NULL) {
        *word &= ~priority_bit(task->priority);
    }
    task->ready = ready;
}

static void switch_to_best_task(void)
{
    cad_task *const from = cad_executing;
    cad_task *const to = best_task();

    if (to != from) {
        /* An overflow may have reached other stacks, and the report must name this task. */
        cad_port_check_stack();
        cad_executing = to;
        cad_port_context_switch(&from->context, &to->context);
    }
}

void cad_scheduler_start(void)
{
    idle.object.id = IDLE_ID | (cadastre_config.node << 16U);
    idle.ready = true;
    cad_port_context_adopt(&idle.context);
    cad_executing = &idle;
}

void cad_scheduler_run(void)
{
    idle.preemptible = true;
    cad_post_work();
    cad_irq_restore(0U);
    cad_settle();
    for (;;) {
        cad_port_idle();
    }
}

bool cad_scheduler_is_booting(void)
{
    return !idle.preemptible;
}

void cad_scheduler_update(cad_task *task)
{
    const bool ready = task->started && !task->suspended && !task->waiting;

    if (ready != task->ready) {
        set_ready(task, ready);
    }
}

void cad_scheduler_set_priority(cad_task *task, uint32_t priority)
{
    const bool ready = task->ready;

    set_ready(task, false);
    task->priority = priority;
    set_ready(task, ready);
}

void cad_scheduler_dispatch(void)
{
    if (cad_executing->preemptible || !cad_executing->ready) {
        switch_to_best_task();
    }
}

void cad_scheduler_yield(void)
{
    set_ready(cad_executing, true);
    switch_to_best_task();
}
