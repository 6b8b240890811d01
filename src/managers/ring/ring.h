/*
 * A byte stream from one writer to one reader, in memory that each may map anywhere. It takes no
 * lock, and a side that dies part-way leaves it whole. A NULL ring behaves as one of no bytes.
 */
#ifndef CAD_RING_H
#define CAD_RING_H

#include <stdbool.h>
#include <stdint.h>

/* The bytes of the stream follow it. */
typedef struct {
    volatile uint32_t capacity;
    volatile uint32_t head; /* moved by the writer */
    volatile uint32_t tail; /* moved by the reader, and by whoever discards bytes */
} cad_ring;

/*
 * Makes zeroed memory a ring, or finds the ring that it is already; for that, size may be 0. NULL
 * if the memory is too small for either.
 */
cad_ring *cad_ring_attach(uintptr_t memory, uint32_t size);

uint32_t cad_ring_used(const cad_ring *ring);
uint32_t cad_ring_room(const cad_ring *ring);
void cad_ring_reset(cad_ring *ring);

/* These move size bytes, which is not 0, or nothing. */
bool cad_ring_put(cad_ring *ring, const void *message, uint32_t size);
bool cad_ring_overwrite(cad_ring *ring, const void *message, uint32_t size);
bool cad_ring_read(cad_ring *ring, void *message, uint32_t size, bool consume);

#endif
