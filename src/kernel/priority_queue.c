#include "kernel/priority_queue.h"

#define BAND_WIDTH (CAD_NO_PRIORITY / CAD_BANDS)

static void insert(cad_priority_queue *queue, cad_priority_entry *entry, uint32_t priority)
{
    const uint32_t band = priority / BAND_WIDTH;
    cad_priority_entry **slot = &queue->bands[band];
    cad_priority_entry *other = *slot;
    cad_priority_entry *first = entry;

    if ((queue->count == 0U) || (band < queue->top_band)) {
        queue->top_band = band;
    }
    queue->count++;
    while ((other != NULL) && (other->priority < priority)) {
        slot = &other->lower;
        other = *slot;
    }
    entry->priority = priority;
    entry->previous = entry;
    if ((other != NULL) && (other->priority == priority)) {
        first = other;
        slot = NULL;
    } else {
        *slot = entry;
        entry->lower = other;
        if (other != NULL) {
            other->slot = &entry->lower;
        }
    }
    entry->slot = slot;
    entry->previous = first->previous;
    entry->previous->next = entry;
    entry->next = first;
    first->previous = entry;
}

void cad_priority_place(cad_priority_queue *queue, cad_priority_entry *entry, uint32_t priority)
{
    if (entry->next != NULL) {
        cad_priority_remove(queue, entry);
    }
    if (priority != CAD_NO_PRIORITY) {
        insert(queue, entry, priority);
    }
}

cad_priority_entry *cad_priority_first(cad_priority_queue *queue)
{
    cad_priority_entry *const *band = &queue->bands[queue->top_band];

    while (*band == NULL) {
        band++;
    }
    queue->top_band = (*band)->priority / BAND_WIDTH;
    return *band;
}

cad_priority_entry *cad_priority_after(const cad_priority_queue *queue,
                                       const cad_priority_entry *entry)
{
    cad_priority_entry *next = entry->next;

    if (next->slot != NULL) {
        next = next->lower;
    }
    for (uint32_t band = (entry->priority / BAND_WIDTH) + 1U; (next == NULL) && (band < CAD_BANDS);
         band++) {
        next = queue->bands[band];
    }
    return next;
}

uint32_t cad_priority_highest(cad_priority_queue *queue)
{
    return (queue->count == 0U) ? CAD_NO_PRIORITY : cad_priority_first(queue)->priority;
}
