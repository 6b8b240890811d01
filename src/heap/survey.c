/* Reading a heap's blocks and statistics. */
#include <cadastre/heap.h>

#include <stddef.h>

#include "heap/area.h"
#include "heap/tally.h"

void cadastre_heap_walk(const cadastre_heap *heap, cadastre_block_visitor visitor, void *argument)
{
    for (const cad_area *area = heap->areas; area != NULL; area = area->next) {
        uint32_t first = 0U;

        while (first < area->book.pages) {
            const uint32_t end = cad_map_block_end(area->book, first);
            const uintptr_t address = cad_area_address_of(area, heap->page_size, first);
            const bool used = !cad_map_is_marked(area->book, end);

            /* cppcheck-suppress misra-c2012-11.6 */
            if (!visitor((void *)address, (end - first) * heap->page_size, used, argument)) {
                return;
            }
            first = end;
        }
    }
}

void cadastre_heap_get_free_information(const cadastre_heap *heap,
                                        cadastre_heap_information *information)
{
    cad_tally_report(&heap->tally, &information->Stats);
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
