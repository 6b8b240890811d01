/* Making one area out of touching areas and new memory, with their segments live. */
#ifndef CAD_HEAP_MERGE_H
#define CAD_HEAP_MERGE_H

#include <cadastre/heap.h>

#include "heap/area.h"

/*
 * Replaces the areas in [start, end), which are first and perhaps the next, by one. Keeps the
 * statistics, and returns the new area for the caller to link in. Returns NULL and changes nothing
 * if segments are in the way of the bookkeeping, if pages would be lost, or if a lone area would
 * gain none.
 */
cad_area *cad_merge(cadastre_heap *heap, const cad_area *first, uintptr_t start, uintptr_t end);

#endif
