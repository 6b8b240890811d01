#include "managers/period/period.h"

#include <cadastre/configuration.h>

#include "kernel/boot_step.h"
#include "kernel/clock.h"
#include "kernel/uptime.h"
#include "kernel/usage.h"
#include "kernel/wait.h"

/* Changed with interrupts masked. */
typedef struct {
    cad_object object;
    uint32_t owner;
    cad_period_state state;
    uint32_t length;
    uint32_t postponed;
    uint64_t began_at;
    uint64_t processor_time_then;
    cad_timeout timeout;
    cad_wait_queue queue;
} period_record;

cad_table cad_periods;

static void start_periods(void)
{
    cad_table_start(&cad_periods, CAD_CLASS_PERIOD, cadastre_config.maximum_periods,
                    sizeof(period_record));
}

CAD_BOOT_STEP static const cad_boot_step periods_step = &start_periods;

static void end_period(void *item)
{
    period_record *const period = item;
    const cad_irq_level level = cad_irq_disable();

    if (period->queue.by_priority.count != 0U) {
        cad_wait_end(cad_queue_first(&period->queue), CAD_OK);
    } else {
        const uint64_t more = (uint64_t)period->postponed + 1U;

        period->state = CAD_PERIOD_EXPIRED;
        /* The count stays at its largest value. */
        period->postponed = (uint32_t)(more - (more >> 32U));
    }
    cad_irq_flash(level);
    cad_timeout_start(&period->timeout, cad_clock_ticks + period->length);
    cad_irq_restore(level);
}

static void deactivate(period_record *period)
{
    const cad_irq_level level = cad_irq_disable();

    cad_timeout_stop(&period->timeout);
    period->state = CAD_PERIOD_INACTIVE;
    period->postponed = 0U;
    cad_irq_restore(level);
}

cad_status cad_period_create(uint32_t name, uint32_t *id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    period_record *const period = cad_table_reserve(&cad_periods);

    if (period != NULL) {
        period->owner = cad_executing()->object.id;
        period->timeout.routine = &end_period;
        period->timeout.item = period;
        cad_table_conclude(&cad_periods, &period->object, true, name, id);
    }
    cad_unlock();
    return (period == NULL) ? CAD_TOO_MANY : CAD_OK;
}

cad_status cad_period_delete(uint32_t id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    period_record *const period = cad_table_find(&cad_periods, id);

    if (period != NULL) {
        cad_table_close(&period->object);
        deactivate(period);
        cad_queue_retire(&period->queue, &cad_periods, &period->object);
    }
    cad_unlock();
    return (period == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

static cad_status find_own(uint32_t id, period_record **period)
{
    *period = cad_table_find(&cad_periods, id);
    if (*period == NULL) {
        return CAD_UNKNOWN_ID;
    }
    return ((*period)->owner == cad_executing()->object.id) ? CAD_OK : CAD_NOT_OWNER;
}

cad_status cad_period_cancel(uint32_t id)
{
    period_record *period = NULL;

    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_status status = find_own(id, &period);

    if (status == CAD_OK) {
        deactivate(period);
    }
    cad_unlock();
    return status;
}

static void note_beginning(period_record *period)
{
    const cad_irq_level level = cad_irq_disable();

    period->began_at = cad_uptime();
    period->processor_time_then = cad_usage_of(cad_executing());
    cad_irq_restore(level);
}

static cad_status conclude_job(period_record *period, uint32_t length)
{
    cad_status status = CAD_OK;

    if (period->state == CAD_PERIOD_INACTIVE) {
        note_beginning(period);
    }
    const cad_irq_level level = cad_irq_disable();

    period->length = length;
    if (period->state == CAD_PERIOD_INACTIVE) {
        cad_timeout_start(&period->timeout, cad_clock_ticks + length);
    } else if (period->postponed != 0U) {
        period->postponed--;
        status = CAD_TIMEOUT;
    } else {
        cad_wait_begin(&period->queue);
        status = CAD_WAITING;
    }
    period->state = CAD_PERIOD_ACTIVE;
    cad_irq_restore(level);
    if (status == CAD_WAITING) {
        const uint32_t owner = period->owner;

        status = cad_wait_complete(CAD_FOREVER);
        /* It may be another task's by now. */
        /* cppcheck-suppress knownConditionTrueFalse */
        if (period->owner == owner) {
            note_beginning(period);
        }
    }
    return status;
}

cad_status cad_period_next(uint32_t id, uint32_t length)
{
    static const uint8_t answers[3] = {
        [CAD_PERIOD_INACTIVE] = (uint8_t)CAD_NOT_DEFINED,
        [CAD_PERIOD_ACTIVE] = (uint8_t)CAD_OK,
        [CAD_PERIOD_EXPIRED] = (uint8_t)CAD_TIMEOUT,
    };
    period_record *period = NULL;

    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_status status = find_own(id, &period);

    if (status == CAD_OK) {
        status = (length == 0U) ? (cad_status)answers[period->state] : conclude_job(period, length);
    }
    cad_unlock();
    return status;
}

cad_status cad_period_describe(uint32_t id, cad_period_report *report)
{
    const cad_irq_level level = cad_irq_disable();
    const period_record *const period = cad_table_find(&cad_periods, id);

    if (period != NULL) {
        const cad_task *const owner = cad_table_find(&cad_tasks, period->owner);
        const bool is_running = period->state != CAD_PERIOD_INACTIVE;
        const uint64_t used = (is_running && (owner != NULL)) ? cad_usage_of(owner) : 0U;

        report->owner = period->owner;
        report->state = period->state;
        report->postponed = period->postponed;
        report->time = is_running ? (cad_uptime() - period->began_at) : 0U;
        report->processor_time =
            (used > period->processor_time_then) ? (used - period->processor_time_then) : 0U;
    }
    cad_irq_restore(level);
    return (period == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}
