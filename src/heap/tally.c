#include "heap/tally.h"

void cad_tally_init(struct cad_tally *tally, uintptr_t size)
{
    tally->lifetime_allocated = 0U;
    tally->size = size;
    tally->free_size = size;
    tally->min_free_size = size;
    tally->free_blocks = 1U;
    tally->max_free_blocks = 1U;
    tally->allocs = 0U;
    tally->failed_allocs = 0U;
    tally->frees = 0U;
    tally->resizes = 0U;
    tally->areas_passed = 0U;
    tally->max_areas_passed = 0U;
}

void cad_tally_report(const struct cad_tally *tally, cadastre_heap_statistics *statistics)
{
    statistics->lifetime_allocated = tally->lifetime_allocated;
    statistics->lifetime_freed = tally->lifetime_allocated - (tally->size - tally->free_size);
    statistics->size = tally->size;
    statistics->free_size = tally->free_size;
    statistics->min_free_size = tally->min_free_size;
    statistics->free_blocks = tally->free_blocks;
    statistics->max_free_blocks = tally->max_free_blocks;
    statistics->used_blocks = tally->allocs - tally->frees;
    statistics->max_search =
        (tally->lifetime_allocated == 0U) ? 0U : (tally->max_areas_passed + 1U);
    statistics->searches = tally->allocs + tally->areas_passed;
    statistics->allocs = tally->allocs;
    statistics->failed_allocs = tally->failed_allocs;
    statistics->frees = tally->frees;
    statistics->resizes = tally->resizes;
}
