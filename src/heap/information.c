/* Reporting on a heap's blocks, and its statistics. */
#include <cadastre/heap.h>

#include "heap/stats.h"

void cadastre_heap_get_free_information(const cadastre_heap *heap,
                                        cadastre_heap_information *information)
{
    cad_stats_report(&heap->stats, &information->Stats);
    information->Free.number = information->Stats.free_blocks;
    information->Free.largest = cadastre_heap_largest_free(heap);
    information->Free.total = information->Stats.free_size;
    information->Used.number = 0U;
    information->Used.largest = 0U;
    information->Used.total = 0U;
}

static bool count_used(void *start, uintptr_t size, bool used, void *argument)
{
    cadastre_heap_blocks *const blocks = argument;

    (void)start;
    if (used) {
        blocks->number++;
        blocks->total += size;
        if (size > blocks->largest) {
            blocks->largest = size;
        }
    }
    return true;
}

void cadastre_heap_get_information(const cadastre_heap *heap,
                                   cadastre_heap_information *information)
{
    cadastre_heap_get_free_information(heap, information);
    cadastre_heap_walk(heap, count_used, &information->Used);
}
