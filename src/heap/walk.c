/* Visiting a heap's blocks. */
#include <cadastre/heap.h>

#include <stddef.h>

#include "heap/area.h"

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
