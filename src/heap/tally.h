/* A heap's statistics. Only what cannot be derived is counted. */
#ifndef CAD_HEAP_TALLY_H
#define CAD_HEAP_TALLY_H

#include <cadastre/heap.h>

/* The tally of a new heap: one free block. */
void cad_tally_init(struct cad_tally *tally, uintptr_t size);

void cad_tally_report(const struct cad_tally *tally, cadastre_heap_statistics *statistics);

/* Bytes went from a free block to a segment, perhaps using the block up. */
static inline void cad_tally_take(struct cad_tally *tally, uintptr_t bytes, uint32_t whole)
{
    tally->lifetime_allocated += bytes;
    tally->free_size -= bytes;
    if (tally->free_size < tally->min_free_size) {
        tally->min_free_size = tally->free_size;
    }
    tally->free_blocks -= whole;
}

/* Bytes became free, and merged with up to two free blocks. */
static inline void cad_tally_give(struct cad_tally *tally, uintptr_t bytes, uint32_t merged)
{
    tally->free_size += bytes;
    tally->free_blocks = (tally->free_blocks + 1U) - merged;
    if (tally->free_blocks > tally->max_free_blocks) {
        tally->max_free_blocks = tally->free_blocks;
    }
}

/* A get succeeded after passing over some areas. */
static inline void cad_tally_search(struct cad_tally *tally, uint32_t passed)
{
    tally->areas_passed += passed;
    if (passed > tally->max_areas_passed) {
        tally->max_areas_passed = passed;
    }
}

#endif
