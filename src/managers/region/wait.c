/* Tasks that wait for a segment. */
#include "kernel/wait.h"
#include "managers/region/access.h"

/* As a cursor: no waiter has a turn left. */
#define NO_TURN (&cad_idle)

static void serve_one(void *subject);

/* Masked. Ends the job if it is not to go on. */
static void post_or_end(cad_wait_queue *queue, bool goes_on)
{
    const uint32_t priority = goes_on ? cad_queue_urgency(queue) : CAD_NO_PRIORITY;
    cad_region *const region = queue->object;

    cad_job_post(&queue->job, &serve_one, queue, priority);
    if ((priority == CAD_NO_PRIORITY) && (region->owner == NULL)) {
        queue->passes_over = NULL;
    }
    cad_region_update_key(region);
}

/* Masked. Wakes the waiter whose turn it is, if it fits, and gives it. */
static cad_task *offer(cad_wait_queue *queue, uintptr_t largest)
{
    cad_task *const task = (queue->cursor != NULL) ? queue->cursor : cad_queue_first(queue);
    const cad_passing passes_over = queue->passes_over;
    cad_task *const next = (passes_over != NULL) ? passes_over(queue, task) : NULL;
    const bool fits = task->wait.request <= largest;

    if (fits) {
        /* It is woken first, so that no timeout can come between. It cannot run yet. */
        cad_wait_end(task, CAD_OK);
    }
    queue->cursor = ((next != NULL) || (fits && (passes_over == NULL))) ? next : NO_TURN;
    return fits ? task : NULL;
}

/* The job's step. An owner posts the job again when it is done, and till then nothing fits. */
static void serve_one(void *subject)
{
    cad_wait_queue *const queue = subject;
    cad_region *const region = queue->object;
    const uintptr_t largest =
        (region->owner == NULL) ? cadastre_heap_largest_free(&region->heap) : 0U;
    const cad_irq_level level = cad_irq_disable();
    cad_task *served = NULL;

    if ((largest != 0U) && (queue->by_priority.count != 0U)) {
        served = offer(queue, largest);
    } else {
        queue->cursor = NO_TURN;
    }
    /* A handler that changes the queue here resets the cursor. */
    cad_irq_flash(level);
    post_or_end(queue, queue->cursor != NO_TURN);
    cad_irq_restore(level);
    if (served != NULL) {
        served->wait.grant = cad_region_take(region, served->wait.request);
    }
}

void cad_region_post_serving(cad_wait_queue *queue)
{
    queue->cursor = NULL;
    post_or_end(queue, true);
}

void cad_region_serve(cad_region *region, cad_serving serving)
{
    const cad_irq_level level = cad_irq_disable();

    if (serving != CAD_SERVE_IN_ORDER) {
        region->queue.passes_over = serving;
    }
    cad_region_post_serving(&region->queue);
    cad_irq_restore(level);
    cad_job_finish(&region->queue.job);
}

static void give_back(uint32_t id, void *grant)
{
    if (grant != NULL) {
        /* The region is gone if another task found the grant in a walk, and returned it. */
        (void)cad_region_return_hidden(id, grant, cad_executing()->wait.passes_over, NULL);
    }
}

cad_status cad_region_refuse(const cad_region *region, uintptr_t size)
{
    return (size > cadastre_heap_capacity(&region->heap)) ? CAD_TOO_BIG : CAD_UNSATISFIED;
}

cad_status cad_region_wait(cad_region *region, uintptr_t size, uint32_t timeout,
                           cad_serving serving, void **segment)
{
    cad_wait_record *const wait = &cad_executing()->wait;
    const cad_status refusal = cad_region_refuse(region, size);

    cad_region_end_work(region);
    if (refusal == CAD_TOO_BIG) {
        return refusal;
    }
    wait->request = size;
    wait->passes_over = serving;
    wait->cleanup = &give_back;
    wait->tag = region->object.id;

    const cad_status status = cad_wait(&region->queue, timeout);

    *segment = wait->grant;
    wait->grant = NULL;
    wait->cleanup = NULL;
    return status;
}

cad_status cad_region_get_hidden(uint32_t id, uintptr_t size, bool wait, uint32_t timeout,
                                 cad_serving serving, void **segment)
{
    *segment = NULL;
    cad_region *const region = cad_region_find(id);

    if (region == NULL) {
        return CAD_UNKNOWN_ID;
    }
    cad_region_begin_work(region);
    *segment = cad_region_take(region, size);
    if ((*segment == NULL) && wait) {
        return cad_region_wait(region, size, timeout, serving, segment);
    }
    const cad_status status = (*segment != NULL) ? CAD_OK : cad_region_refuse(region, size);

    cad_region_end_work(region);
    return status;
}

cad_status cad_region_return_hidden(uint32_t id, const void *segment, cad_serving serving,
                                    cad_explaining explain)
{
    cad_region *const region = cad_region_find(id);

    if (region == NULL) {
        return CAD_UNKNOWN_ID;
    }
    cad_region_begin_work(region);
    const uintptr_t free_size = region->heap.stats.free_size;
    cad_status status = CAD_OK;

    if (cad_heap_release(&region->heap, segment)) {
        cad_region_note(region, segment, region->heap.stats.free_size - free_size, 0U);
    } else {
        status = (explain == NULL) ? CAD_NOT_A_START : explain(region, segment);
    }
    cad_region_end_work(region);
    if ((status == CAD_OK) && (region->queue.by_priority.count != 0U)) {
        cad_region_serve(region, serving);
    }
    return status;
}
