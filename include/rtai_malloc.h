/* RTAI: private heaps, and anonymous chunks of the global heap. */
#ifndef RTAI_MALLOC_H
#define RTAI_MALLOC_H

#include <cadastre/rtai.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RTHEAP_NOMEM (-1)
#define RTHEAP_PARAM (-2)

#define RTHEAP_EXTEND 1

typedef unsigned long u_long;

/* The members are private. */
typedef cadastre_extent_heap rtheap_t;

/*
 * With heapaddr NULL the heap takes extents of heapsize bytes from the system. suprt is not used.
 * Returns 0, RTHEAP_PARAM or RTHEAP_NOMEM. Linear in heapsize.
 */
int rtheap_init(rtheap_t *heap, void *heapaddr, u_long heapsize, u_long pagesize, int suprt);

/* Gives the extents back to the system. No other call on the heap may be under way. */
void rtheap_destroy(rtheap_t *heap, int suprt);

/* A multiple of 16 bytes, aligned to 16, or NULL. O(log size) an extent, unless it extends. */
void *rtheap_alloc(rtheap_t *heap, u_long size, int mode);

/* Returns 0, or RTHEAP_PARAM for anything but a live block of this heap. */
int rtheap_free(rtheap_t *heap, void *block);

/* A chunk of the global heap, aligned to 16, or NULL. */
void *rt_malloc(int size);

/* Frees a chunk of the global heap at once, even a named one. Ignores any other address. */
void rt_free(void *addr);

#ifdef __cplusplus
}
#endif

#endif
