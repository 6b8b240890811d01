/*
 * RTAI: named shared memory and shared heaps. On LEON3 they are shared between tasks, and on Linux
 * between processes. In an interrupt handler these calls fail and change nothing.
 */
#ifndef RTAI_SHM_H
#define RTAI_SHM_H

#include <rtai_malloc.h>
#include <rtai_nam2num.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The values of suprt. All four give the same memory. */
#define USE_VMALLOC 0
#define USE_GFP_KERNEL 1
#define USE_GFP_ATOMIC 2
#define USE_GFP_DMA 3

#define GLOBAL_HEAP_ID 0x9ac6d9e7U

#ifndef MAP_FAILED
#define MAP_FAILED ((void *)-1)
#endif

/*
 * Takes one more reference to the block, or creates it: zeroed, aligned to 4096 and a multiple of
 * that. An existing block ignores size and suprt. NULL on failure.
 */
void *rt_shm_alloc(unsigned long name, int size, int suprt);

/* The same at start_address, unless that is NULL. MAP_FAILED if only the mapping failed. */
void *rt_shm_alloc_adr(void *start_address, unsigned long name, int size, int suprt);

/* As rt_shm_alloc_adr, but every failure gives NULL. */
void *rtai_malloc_adr(void *start_address, unsigned long name, int size);

/*
 * Gives up one reference; the last one frees the memory. Returns its size, or 0 if it is not held.
 */
int rt_shm_free(unsigned long name);

#define rtai_kmalloc(name, size) rt_shm_alloc((name), (size), USE_VMALLOC)
#define rtai_kfree(name) rt_shm_free(name)
#define rtai_malloc(name, size) rt_shm_alloc_adr((void *)0, (name), (size), USE_VMALLOC)
#define rtai_free(name, adr) rt_shm_free(name)

/* Opens or creates a heap of size usable bytes, which becomes the caller's group heap. */
void *rt_heap_open(unsigned long name, int size, int suprt);

#define rt_heap_close(name, adr) rt_shm_free(name)
#define rt_global_heap_open() rt_heap_open(GLOBAL_HEAP_ID, 0, 0)
#define rt_global_heap_close() rt_heap_close(GLOBAL_HEAP_ID, 0)

/* A chunk of the caller's group heap, aligned to 16, or NULL. */
void *rt_halloc(int size);

/* Frees a chunk of the group heap at once, even a named one. Ignores any other address. */
void rt_hfree(void *adr);

/* Takes one more reference to a named chunk of the group heap, or creates it zeroed. */
void *rt_named_halloc(unsigned long name, int size);

/* Gives up one reference; the last one frees the chunk. Ignores a chunk that is not held. */
void rt_named_hfree(void *adr);

/* The same two for the global heap. */
void *rt_named_malloc(unsigned long name, int size);
void rt_named_free(void *adr);

#ifdef __cplusplus
}
#endif

#endif
