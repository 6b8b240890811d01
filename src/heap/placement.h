/*
 * Where the bookkeeping of a merged area goes. Numbers only: nothing here touches memory.
 *
 * Segments cannot move, and the room that they leave may be divided between the two ends. So the
 * descriptor, the chunks and the tree each go to either end, with as little as possible below.
 */
#ifndef CAD_HEAP_PLACEMENT_H
#define CAD_HEAP_PLACEMENT_H

#include <stdint.h>

typedef struct {
    uintptr_t start; /* the memory is [start, end), and holds an area already */
    uintptr_t end;
    uintptr_t page_size;
    uintptr_t live_start; /* all segments are in [live_start, live_end) */
    uintptr_t live_end;   /* 0 if there is none, and then live_start is end */
    uint32_t least_pages; /* at least 1 */
} cad_constraints;

typedef struct {
    uintptr_t descriptor;
    uintptr_t chunks;
    uintptr_t tree;
    uintptr_t base; /* page 0 */
    uint32_t pages; /* 0 if the memory cannot be one area */
} cad_placement;

cad_placement cad_placement_find(const cad_constraints *given);

#endif
