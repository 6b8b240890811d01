#include "managers/timer/timer.h"

#include <cadastre/configuration.h>

#include "kernel/boot_step.h"
#include "kernel/clock.h"
#include "kernel/protection.h"
#include "kernel/wait.h"

/* Changed with interrupts masked. */
typedef struct {
    cad_object object;
    cad_timeout timeout;
    cad_timer_setting setting;
    bool is_due; /* and waits for the server */
    cad_link due_link;
} timer_record;

static cad_list due_timers;
static cad_wait_queue idle_server;
static bool is_server_claimed;
static bool is_server_started;

cad_table cad_timers;

static void start_timers(void)
{
    cad_table_start(&cad_timers, CAD_CLASS_TIMER, cadastre_config.maximum_timers,
                    sizeof(timer_record));
}

CAD_BOOT_STEP static const cad_boot_step timers_step = &start_timers;

static void expire(void *item)
{
    timer_record *const timer = item;
    const cad_irq_level level = cad_irq_disable();
    const cad_timer_routine routine = timer->setting.routine;
    void *const argument = timer->setting.argument;
    /* A higher handler may have set it anew since its tick took it. */
    const bool is_current = !cad_timeout_is_running(&timer->timeout);
    const bool in_server = timer->setting.in_server;

    if (is_current && in_server) {
        timer->is_due = true;
        cad_list_append(&due_timers, &timer->due_link);
        if (idle_server.by_priority.count != 0U) {
            cad_wait_end(cad_queue_first(&idle_server), CAD_OK);
        }
    }
    cad_irq_restore(level);
    if (is_current && !in_server) {
        routine(timer->object.id, argument);
    }
}

/* Masked. */
static inline void disarm(timer_record *timer)
{
    if (timer->is_due) {
        timer->is_due = false;
        cad_list_remove(&due_timers, &timer->due_link);
    }
    cad_timeout_stop(&timer->timeout);
}

cad_status cad_timer_create(uint32_t name, uint32_t *id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    timer_record *const timer = cad_table_reserve(&cad_timers);

    if (timer != NULL) {
        timer->timeout.routine = &expire;
        timer->timeout.item = timer;
        timer->due_link.item = timer;
        timer->setting.ticks = 0U;
        cad_table_conclude(&cad_timers, &timer->object, true, name, id);
    }
    cad_unlock();
    return (timer == NULL) ? CAD_TOO_MANY : CAD_OK;
}

cad_status cad_timer_delete(uint32_t id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_irq_level level = cad_irq_disable();
    timer_record *const timer = cad_table_find(&cad_timers, id);

    if (timer != NULL) {
        cad_table_close(&timer->object);
        disarm(timer);
        cad_table_recycle(&cad_timers, &timer->object);
    }
    cad_irq_restore(level);
    cad_unlock();
    return (timer == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

/* Stopping and starting are too long for one masked stretch. False if it has only stopped. */
static inline bool arm(timer_record *timer, const cad_timer_setting *setting)
{
    const cad_irq_level level = cad_irq_disable();
    const bool is_idle = !timer->is_due && !cad_timeout_is_running(&timer->timeout);

    if (is_idle) {
        timer->setting.ticks = setting->ticks;
        timer->setting.routine = setting->routine;
        timer->setting.argument = setting->argument;
        timer->setting.in_server = setting->in_server;
        cad_timeout_start(&timer->timeout, cad_clock_ticks + setting->ticks);
    } else {
        disarm(timer);
    }
    cad_irq_restore(level);
    return is_idle;
}

cad_status cad_timer_start(uint32_t id, const cad_timer_setting *setting)
{
    const uint32_t busy = cad_lock_nested();
    timer_record *const timer = cad_table_find(&cad_timers, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (timer != NULL) {
        const cad_timer_setting *const wanted = (setting != NULL) ? setting : &timer->setting;

        status = (wanted->ticks != 0U) ? CAD_WAITING : CAD_NOT_DEFINED;
        while (status == CAD_WAITING) {
            status = arm(timer, wanted) ? CAD_OK : CAD_WAITING;
        }
    }
    cad_unlock_nested(busy);
    return status;
}

cad_status cad_timer_cancel(uint32_t id)
{
    const cad_irq_level level = cad_irq_disable();
    timer_record *const timer = cad_table_find(&cad_timers, id);

    if (timer != NULL) {
        disarm(timer);
    }
    cad_irq_restore(level);
    return (timer == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

bool cad_timer_claim_server(void)
{
    cad_relock();
    const bool is_first = !is_server_claimed;

    if (is_first) {
        is_server_claimed = true;
        cad_protect();
    }
    cad_unlock();
    return is_first;
}

void cad_timer_conclude_server(bool is_started)
{
    cad_relock();
    is_server_claimed = is_started;
    is_server_started = is_started;
    cad_unprotect();
    cad_unlock();
}

bool cad_timer_has_server(void)
{
    return is_server_started;
}

void cad_timer_serve(uintptr_t unused)
{
    (void)unused;
    for (;;) {
        cad_timer_routine routine = NULL;
        void *argument = NULL;
        uint32_t id = 0U;

        cad_relock();
        const cad_irq_level level = cad_irq_disable();

        if (due_timers.first == NULL) {
            cad_wait_begin(&idle_server);
        } else {
            timer_record *const timer = due_timers.first->item;

            disarm(timer);
            routine = timer->setting.routine;
            argument = timer->setting.argument;
            id = timer->object.id;
        }
        cad_irq_restore(level);
        (void)cad_wait_complete(CAD_FOREVER);
        cad_unlock();
        if (routine != NULL) {
            routine(id, argument);
        }
    }
}
