/*
 * A region that is full but for one zone, in its last area. With little else free, each call in
 * the zone passes every area and changes every level of the tree.
 */
#ifndef BOUNDS_FULL_REGION_H
#define BOUNDS_FULL_REGION_H

#include "stopwatch.h"

/* What the other areas keep free. Looking at them takes longer than if they were full. */
#define CRUMB_PAGES 4U

typedef struct {
    rtems_id id;
    uint32_t page_size;
    quantities values;
    uint8_t *base; /* of the last area, which is the large one */
    uint8_t *end;
    void *fillers[16];
    uint32_t filler_count;
} full_region;

/* The last area is all free afterwards. */
void region_open(full_region *region, uint32_t bytes, uint32_t page_size, uint32_t areas);

/* Fills the last area, apart from these pages. */
void region_leave_zone(full_region *region, uint32_t first, uint32_t pages);

/*
 * The highest page at which two of the tree's largest subtrees meet. Below it lie the
 * leaves that are slowest to reach, and a merge across it changes two whole paths.
 */
uint32_t subtree_boundary(const full_region *region);

void *region_take(const full_region *region, uint32_t pages);

void region_close(full_region *region);

#endif
