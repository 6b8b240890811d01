#include "heap/stats.h"

void cad_stats_init(struct cad_stats *stats, uintptr_t size)
{
    stats->lifetime_allocated = 0U;
    stats->size = size;
    stats->free_size = size;
    stats->min_free_size = size;
    stats->free_blocks = 1U;
    stats->max_free_blocks = 1U;
    stats->allocs = 0U;
    stats->failed_allocs = 0U;
    stats->frees = 0U;
    stats->resizes = 0U;
    stats->areas_passed = 0U;
    stats->max_areas_passed = 0U;
}

void cad_stats_report(const struct cad_stats *stats, cadastre_heap_statistics *statistics)
{
    statistics->lifetime_allocated = stats->lifetime_allocated;
    statistics->lifetime_freed = stats->lifetime_allocated - (stats->size - stats->free_size);
    statistics->size = stats->size;
    statistics->free_size = stats->free_size;
    statistics->min_free_size = stats->min_free_size;
    statistics->free_blocks = stats->free_blocks;
    statistics->max_free_blocks = stats->max_free_blocks;
    statistics->used_blocks = stats->allocs - stats->frees;
    statistics->max_search =
        (stats->lifetime_allocated == 0U) ? 0U : (stats->max_areas_passed + 1U);
    statistics->searches = stats->allocs + stats->areas_passed;
    statistics->allocs = stats->allocs;
    statistics->failed_allocs = stats->failed_allocs;
    statistics->frees = stats->frees;
    statistics->resizes = stats->resizes;
}
