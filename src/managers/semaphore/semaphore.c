#include "managers/semaphore/semaphore.h"

#include <cadastre/configuration.h>

#include "kernel/boot_step.h"
#include "kernel/protection.h"
#include "managers/semaphore/mutex.h"

cad_table cad_semaphores;

static void start_semaphores(void)
{
    cad_table_start(&cad_semaphores, CAD_CLASS_SEMAPHORE, cadastre_config.maximum_semaphores,
                    sizeof(cad_semaphore));
    cad_mutex_start();
}

CAD_BOOT_STEP static const cad_boot_step semaphores_step = &start_semaphores;

static cad_status set_up_semaphore(cad_semaphore *semaphore, const cad_semaphore_settings *settings)
{
    semaphore->kind = settings->kind;
    semaphore->count = cad_semaphore_is_mutex(semaphore) ? 0U : settings->count;
    semaphore->ceiling = settings->ceiling;
    semaphore->held.item = semaphore;
    semaphore->queue.serves_by_priority = settings->by_priority;
    semaphore->queue.on_change =
        (settings->kind == CAD_INHERITING_MUTEX) ? &cad_mutex_post_update : NULL;
    if ((settings->kind == CAD_CEILING_MUTEX) && (settings->ceiling > CAD_LOWEST_PRIORITY)) {
        return CAD_BAD_PRIORITY;
    }
    return (cad_semaphore_is_mutex(semaphore) && (settings->count == 0U))
               ? cad_mutex_seize(semaphore)
               : CAD_OK;
}

cad_status cad_semaphore_create(const cad_semaphore_settings *settings, uint32_t *id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_semaphore *const semaphore = cad_table_reserve(&cad_semaphores);
    cad_status status = CAD_TOO_MANY;

    if (semaphore != NULL) {
        status = set_up_semaphore(semaphore, settings);
        cad_table_conclude(&cad_semaphores, &semaphore->object, status == CAD_OK, settings->name,
                           id);
    }
    cad_unlock();
    return status;
}

cad_status cad_semaphore_delete(uint32_t id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    cad_semaphore *const semaphore = cad_table_find(&cad_semaphores, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (semaphore != NULL) {
        if ((semaphore->queue.holder == &cad_idle) && !cad_scheduler_is_booting()) {
            cad_mutex_clear_holder(semaphore);
        }
        status = (semaphore->queue.holder == NULL) ? CAD_OK : CAD_IN_USE;
    }
    if (status == CAD_OK) {
        cad_table_close(&semaphore->object);
        cad_queue_retire(&semaphore->queue, &cad_semaphores, &semaphore->object);
    }
    cad_unlock();
    return status;
}

/* CAD_WAITING if it must be tried again, as the queue is being flushed. */
static inline cad_status obtain_count(cad_semaphore *semaphore, bool wait, uint32_t timeout,
                                      uint32_t busy)
{
    const cad_irq_level level = cad_irq_disable();
    cad_status status = CAD_OK;
    bool waits = false;

    if (semaphore->count != 0U) {
        semaphore->count--;
    } else if (!wait) {
        status = CAD_UNSATISFIED;
    } else if (busy != 0U) {
        status = CAD_IN_HANDLER;
    } else if (semaphore->queue.is_closed) {
        status = CAD_WAITING;
    } else {
        cad_wait_begin(&semaphore->queue);
        waits = true;
    }
    cad_irq_restore(level);
    return waits ? cad_wait_complete(timeout) : status;
}

static inline cad_status obtain_mutex(cad_semaphore *mutex, bool wait, uint32_t timeout)
{
    const cad_task *const holder = mutex->queue.holder;

    if (holder == NULL) {
        if (mutex->kind == CAD_CEILING_MUTEX) {
            return cad_mutex_seize(mutex);
        }
        cad_mutex_set_holder(mutex, cad_executing());
        return CAD_OK;
    }
    if (holder == cad_executing()) {
        mutex->count++;
        return CAD_OK;
    }
    return wait ? cad_mutex_wait(mutex, timeout) : CAD_UNSATISFIED;
}

cad_status cad_semaphore_obtain(uint32_t id, bool wait, uint32_t timeout)
{
    const uint32_t busy = cad_lock_nested();
    cad_status status = CAD_WAITING;

    for (;;) {
        cad_semaphore *const semaphore = cad_table_find(&cad_semaphores, id);

        if (semaphore == NULL) {
            status = CAD_UNKNOWN_ID;
        } else if (!cad_semaphore_is_mutex(semaphore)) {
            status = obtain_count(semaphore, wait, timeout, busy);
        } else {
            status = (busy == 0U) ? obtain_mutex(semaphore, wait, timeout) : CAD_IN_HANDLER;
        }
        if (status != CAD_WAITING) {
            break;
        }
        cad_job_finish(&semaphore->queue.job);
    }
    cad_unlock_nested(busy);
    return status;
}

static inline cad_status release_count(cad_semaphore *semaphore)
{
    const cad_irq_level level = cad_irq_disable();
    cad_status status = CAD_OK;

    if (cad_queue_length(&semaphore->queue) != 0U) {
        cad_wait_end(cad_queue_first(&semaphore->queue), CAD_OK);
    } else if (semaphore->kind == CAD_SIMPLE_BINARY) {
        semaphore->count = 1U;
    } else if (semaphore->count != UINT32_MAX) {
        semaphore->count++;
    } else {
        status = CAD_UNSATISFIED;
    }
    cad_irq_restore(level);
    return status;
}

static inline cad_status release_mutex(cad_semaphore *mutex)
{
    if (mutex->queue.holder != cad_executing()) {
        return CAD_NOT_OWNER;
    }
    if (mutex->count != 0U) {
        mutex->count--;
    } else if ((mutex->queue.by_priority.count == 0U) && (mutex->queue.owner == NULL) &&
               (mutex->kind != CAD_CEILING_MUTEX)) {
        cad_mutex_clear_holder(mutex);
    } else {
        cad_mutex_surrender(mutex);
    }
    return CAD_OK;
}

cad_status cad_semaphore_release(uint32_t id)
{
    const uint32_t busy = cad_lock_nested();
    cad_semaphore *const semaphore = cad_table_find(&cad_semaphores, id);
    cad_status status;

    if (semaphore == NULL) {
        status = CAD_UNKNOWN_ID;
    } else if (!cad_semaphore_is_mutex(semaphore)) {
        status = release_count(semaphore);
    } else {
        status = (busy == 0U) ? release_mutex(semaphore) : CAD_IN_HANDLER;
    }
    cad_unlock_nested(busy);
    return status;
}

cad_status cad_semaphore_flush(uint32_t id)
{
    const uint32_t busy = cad_lock_nested();
    cad_semaphore *const semaphore = cad_table_find(&cad_semaphores, id);

    if (semaphore != NULL) {
        (void)cad_queue_wake_all(&semaphore->queue, CAD_UNSATISFIED, busy);
    }
    cad_unlock_nested(busy);
    return (semaphore == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}
