/*
 * Checksums over the members that only initialization and extension write. A check trusts no
 * pointer or count whose seal is broken.
 */
#ifndef CAD_HEAP_SEAL_H
#define CAD_HEAP_SEAL_H

#include <cadastre/heap.h>

/* Not 0, so that zeroed memory is not sealed. */
#define CAD_SEAL_SEED 0x5EA1CAD5U

/* One-to-one in each argument, so a change to any one member always changes the seal. */
/*@ assigns \nothing;
*/
static inline uintptr_t cad_seal_add(uintptr_t seal, uintptr_t member)
{
    uintptr_t mixed = seal ^ member;

    mixed ^= mixed << 13U;
    mixed ^= mixed >> 17U;
    return mixed ^ (mixed << 5U);
}

/* Leaves out the heap's own address: a heap may be copied to its final place. */
/*@ requires \valid_read(heap);
    assigns \nothing;
*/
static inline uintptr_t cad_heap_seal(const cadastre_heap *heap)
{
    return cad_seal_add(cad_seal_add(CAD_SEAL_SEED, (uintptr_t)heap->areas), heap->page_size);
}

#endif
