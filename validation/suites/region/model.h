/* Runs seeded sequences of gets, returns and resizes, beside a model with one entry a page. */
#ifndef REGION_MODEL_H
#define REGION_MODEL_H

#include "fixture.h"

#define MODEL_PAGES 100U

/* What a step did. `first` is the model's page count if the model found no room. */
typedef struct {
    enum {
        GET,
        RETURN,
        RESIZE
    } call;
    unsigned first;
    unsigned pages;
    void *address;
} step;

typedef void (*step_check)(step done);

extern uint8_t *base;
extern uintptr_t unit;
extern unsigned page_count;

/* A segment's length in pages, at its first page; 0 elsewhere. */
extern unsigned lengths[MODEL_PAGES + 1U];
extern Heap_Information_block expected;

/* The pages of the block, free or used, that starts at this one. */
unsigned block_length(unsigned first);

/* Calls check after every step, in regions of three page sizes. */
void run_sequences(uint32_t first_seed, step_check check);

#endif
