#include "managers/barrier/barrier.h"

#include <cadastre/configuration.h>

#include "kernel/boot_step.h"
#include "kernel/wait.h"

typedef struct {
    cad_object object;
    uint32_t party;
    cad_wait_queue queue;
} barrier_record;

cad_table cad_barriers;

static void start_barriers(void)
{
    cad_table_start(&cad_barriers, CAD_CLASS_BARRIER, cadastre_config.maximum_barriers,
                    sizeof(barrier_record));
}

CAD_BOOT_STEP static const cad_boot_step barriers_step = &start_barriers;

cad_status cad_barrier_create(uint32_t name, uint32_t party, uint32_t *id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    barrier_record *const barrier = cad_table_reserve(&cad_barriers);

    if (barrier != NULL) {
        barrier->party = party;
        barrier->queue.serves_by_priority = true;
        cad_table_conclude(&cad_barriers, &barrier->object, true, name, id);
    }
    cad_unlock();
    return (barrier == NULL) ? CAD_TOO_MANY : CAD_OK;
}

cad_status cad_barrier_delete(uint32_t id)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    barrier_record *const barrier = cad_table_find(&cad_barriers, id);

    if (barrier != NULL) {
        cad_table_close(&barrier->object);
        cad_queue_retire(&barrier->queue, &cad_barriers, &barrier->object);
    }
    cad_unlock();
    return (barrier == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}

/* One masked stretch, so that no timeout comes between the count and the release. */
static cad_status arrive(barrier_record *barrier, uint32_t timeout)
{
    const cad_irq_level level = cad_irq_disable();
    const bool is_open = !barrier->queue.is_closed;
    const bool is_last = is_open && ((barrier->queue.by_priority.count + 1U) == barrier->party);

    if (is_last) {
        cad_queue_flush(&barrier->queue, CAD_OK);
    } else if (is_open) {
        cad_wait_begin(&barrier->queue);
    } else {
        /* The party before has not all left. */
    }
    cad_irq_restore(level);
    if (is_open && !is_last) {
        return cad_wait_complete(timeout);
    }
    cad_job_finish(&barrier->queue.job);
    return is_last ? CAD_OK : CAD_WAITING;
}

cad_status cad_barrier_wait(uint32_t id, uint32_t timeout)
{
    cad_status status = CAD_WAITING;

    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    while (status == CAD_WAITING) {
        barrier_record *const barrier = cad_table_find(&cad_barriers, id);

        status = (barrier == NULL) ? CAD_UNKNOWN_ID : arrive(barrier, timeout);
    }
    cad_unlock();
    return status;
}

cad_status cad_barrier_release(uint32_t id, uint32_t *released)
{
    const uint32_t busy = cad_lock_nested();
    barrier_record *const barrier = cad_table_find(&cad_barriers, id);

    if (barrier != NULL) {
        *released = cad_queue_wake_all(&barrier->queue, CAD_OK, busy);
    }
    cad_unlock_nested(busy);
    return (barrier == NULL) ? CAD_UNKNOWN_ID : CAD_OK;
}
