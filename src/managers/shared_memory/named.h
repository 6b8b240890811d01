/*
 * Named blocks, rings and heaps, and the chunks of those heaps. Size 0 creates nothing. In an
 * interrupt handler each call fails and changes nothing.
 */
#ifndef CAD_SHARED_MEMORY_NAMED_H
#define CAD_SHARED_MEMORY_NAMED_H

#include <stdbool.h>
#include <stdint.h>

#include "managers/ring/ring.h"
#include "managers/shared_memory/port.h"

#define CAD_GLOBAL_HEAP_NAME 0x9ac6d9e7U

typedef enum {
    CAD_GROUP_HEAP, /* the one that the caller opened last */
    CAD_GLOBAL_HEAP
} cad_heap_choice;

/* Each success is one reference. The block goes at the address, unless that is NULL. */
cad_shared_status cad_named_block(uintptr_t name, uint32_t size, void *address, void **block);
cad_ring *cad_named_ring(uintptr_t name, uint32_t capacity);
void *cad_named_heap(uintptr_t name, uint32_t size);

/* Gives up one reference, and returns the object's size; 0 if it is not held. */
uint32_t cad_named_release(uintptr_t name);

bool cad_named_heap_check(uintptr_t name);

void *cad_chunk_get(cad_heap_choice choice, uint32_t size);
void cad_chunk_return(cad_heap_choice choice, const void *chunk);
void *cad_chunk_get_named(cad_heap_choice choice, uintptr_t name, uint32_t size);
void cad_chunk_return_named(cad_heap_choice choice, const void *chunk);

#endif
