/* A heap's statistics. Only what cannot be derived is counted. */
#ifndef CAD_HEAP_STATS_H
#define CAD_HEAP_STATS_H

#include <cadastre/heap.h>

/* The statistics of a new heap: one free block. */
/*@ requires \valid(stats);
    assigns *stats;
*/
void cad_stats_init(struct cad_stats *stats, uintptr_t size);

/*@ requires \valid_read(stats) && \valid(statistics);
    assigns *statistics;
*/
void cad_stats_report(const struct cad_stats *stats, cadastre_heap_statistics *statistics);

/* Bytes went from a free block to a segment; whole is 1 if that used the block up. */
/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_take(struct cad_stats *stats, uintptr_t bytes, uint32_t whole)
{
    stats->lifetime_allocated += bytes;
    stats->free_size -= bytes;
    if (stats->free_size < stats->min_free_size) {
        stats->min_free_size = stats->free_size;
    }
    stats->free_blocks -= whole;
}

/* Bytes became free, and merged with up to two free blocks. */
/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_give(struct cad_stats *stats, uintptr_t bytes, uint32_t merged)
{
    stats->free_size += bytes;
    stats->free_blocks = (stats->free_blocks + 1U) - merged;
    if (stats->free_blocks > stats->max_free_blocks) {
        stats->max_free_blocks = stats->free_blocks;
    }
}

/* A get succeeded, after passing over some areas. */
/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_get(struct cad_stats *stats, uintptr_t bytes, uint32_t whole,
                                 uint32_t passed)
{
    cad_stats_take(stats, bytes, whole);
    stats->allocs++;
    if (passed != 0U) {
        stats->areas_passed += passed;
        if (passed > stats->max_areas_passed) {
            stats->max_areas_passed = passed;
        }
    }
}

/* What a get has left over became so many free blocks. */
/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_split(struct cad_stats *stats, uint32_t blocks)
{
    cad_stats_give(stats, 0U, 1U - blocks);
}

/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_failure(struct cad_stats *stats)
{
    stats->failed_allocs++;
}

/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_return(struct cad_stats *stats, uintptr_t bytes, uint32_t merged)
{
    cad_stats_give(stats, bytes, merged);
    stats->frees++;
}

/*@ requires \valid(stats);
    assigns *stats;
*/
static inline void cad_stats_resize(struct cad_stats *stats, uintptr_t before, uintptr_t after,
                                    uint32_t whole, uint32_t merged)
{
    if (after >= before) {
        cad_stats_take(stats, after - before, whole);
    } else {
        cad_stats_give(stats, before - after, merged);
    }
    stats->resizes++;
}

#endif
