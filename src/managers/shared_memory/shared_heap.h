/*
 * A heap inside a shared object, with anonymous and named chunks.
 *
 * A process may die anywhere in an operation; the next one to take the lock repairs the heap. What
 * a dead process held is freed when its name is asked for, or when a request would otherwise fail.
 * Every call needs cad_shared_enter().
 */
#ifndef CAD_SHARED_MEMORY_SHARED_HEAP_H
#define CAD_SHARED_MEMORY_SHARED_HEAP_H

#include <stdbool.h>
#include <stdint.h>

#include "managers/shared_memory/pin_table.h"
#include "managers/shared_memory/port.h"
#include "managers/shared_memory/robust_heap.h"

/* One process's view of the heap. */
typedef struct {
    cad_shared_object *object;
    volatile uint32_t *sound; /* 0 in a new heap, and during an operation */
    cad_pin_table pins;
    cad_robust_heap pages;
    uint8_t owner; /* the mark of this process's anonymous chunks, once it has one */
} cad_shared_heap;

/* The bookkeeping for a heap of this size. All zero, it describes an empty heap. */
uint32_t cad_shared_heap_book_size(uint32_t size);

/* False if the object's bookkeeping has another size, or there is no memory for the view. */
bool cad_shared_heap_open(cad_shared_heap *heap, cad_shared_object *object);

/* This process's anonymous chunks stay allocated after it has gone. */
void cad_shared_heap_disown(cad_shared_heap *heap);

/* The child of a fork must not mark its chunks as its parent's. */
void cad_shared_heap_forked(cad_shared_heap *heap);

/* Size 0 creates nothing. */
void *cad_shared_heap_get(cad_shared_heap *heap, uint32_t size);
void *cad_shared_heap_get_named(cad_shared_heap *heap, uintptr_t name, uint32_t size);

/* Both ignore an address that is not theirs to free. */
void cad_shared_heap_return(cad_shared_heap *heap, const void *chunk);
void cad_shared_heap_return_named(cad_shared_heap *heap, const void *chunk);

bool cad_shared_heap_check(cad_shared_heap *heap);

#endif
