/* A heap's statistics. Only what cannot be derived is counted. */
#ifndef CAD_HEAP_TALLY_H
#define CAD_HEAP_TALLY_H

#include <cadastre/heap.h>

/* The tally of a new heap: one free block. */
/*@ requires \valid(tally);
    assigns *tally;
*/
void cad_tally_init(struct cad_tally *tally, uintptr_t size);

/*@ requires \valid_read(tally) && \valid(statistics);
    assigns *statistics;
*/
void cad_tally_report(const struct cad_tally *tally, cadastre_heap_statistics *statistics);

/* Bytes went from a free block to a segment; whole is 1 if that used the block up. */
/*@ requires \valid(tally);
    assigns *tally;
*/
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
/*@ requires \valid(tally);
    assigns *tally;
*/
static inline void cad_tally_give(struct cad_tally *tally, uintptr_t bytes, uint32_t merged)
{
    tally->free_size += bytes;
    tally->free_blocks = (tally->free_blocks + 1U) - merged;
    if (tally->free_blocks > tally->max_free_blocks) {
        tally->max_free_blocks = tally->free_blocks;
    }
}

/* A get succeeded, after passing over some areas. */
/*@ requires \valid(tally);
    assigns *tally;
*/
static inline void cad_tally_get(struct cad_tally *tally, uintptr_t bytes, uint32_t whole,
                                 uint32_t passed)
{
    cad_tally_take(tally, bytes, whole);
    tally->allocs++;
    if (passed != 0U) {
        tally->areas_passed += passed;
        if (passed > tally->max_areas_passed) {
            tally->max_areas_passed = passed;
        }
    }
}

/*@ requires \valid(tally);
    assigns *tally;
*/
static inline void cad_tally_failure(struct cad_tally *tally)
{
    tally->failed_allocs++;
}

/*@ requires \valid(tally);
    assigns *tally;
*/
static inline void cad_tally_return(struct cad_tally *tally, uintptr_t bytes, uint32_t merged)
{
    cad_tally_give(tally, bytes, merged);
    tally->frees++;
}

/*@ requires \valid(tally);
    assigns *tally;
*/
static inline void cad_tally_resize(struct cad_tally *tally, uintptr_t before, uintptr_t after,
                                    uint32_t whole, uint32_t merged)
{
    if (after >= before) {
        cad_tally_take(tally, after - before, whole);
    } else {
        cad_tally_give(tally, before - after, merged);
    }
    tally->resizes++;
}

#endif
