#include "managers/ring/ring.h"

#include <cadastre/rtai.h>
#include <stddef.h>
#include <string.h>

#include "managers/process_port.h"
#include "managers/ring/index.h"

#define HEADER_SIZE ((uint32_t)CADASTRE_SCB_HEADER_SIZE)
#define MAX_CAPACITY 0x7FFFFFFFU

_Static_assert(sizeof(cad_ring) == HEADER_SIZE, "the published header size is wrong");

static uint32_t capacity_of(const cad_ring *ring)
{
    return (ring == NULL) ? 0U : cad_shared_load(&ring->capacity);
}

static uint8_t *storage_of(cad_ring *ring)
{
    return (uint8_t *)&ring[1];
}

/* The head is read after the tail, so that it is never behind it. */
static uint32_t waiting_from(const cad_ring *ring, uint32_t capacity, uint32_t tail)
{
    return cad_ring_waiting(capacity, tail, cad_shared_load(&ring->head));
}

/* Discards the oldest bytes until no more than `most` wait. */
static void discard_down_to(cad_ring *ring, uint32_t capacity, uint32_t most)
{
    bool done = false;

    while (!done) {
        const uint32_t tail = cad_shared_load(&ring->tail);
        const uint32_t waiting = waiting_from(ring, capacity, tail);

        if (waiting <= most) {
            return;
        }
        done =
            cad_shared_replace(&ring->tail, tail, cad_ring_advance(capacity, tail, waiting - most));
    }
}

static void append(cad_ring *ring, uint32_t capacity, const uint8_t *message, uint32_t size)
{
    const uint32_t head = cad_shared_load(&ring->head);
    const uint32_t offset = cad_ring_offset(capacity, head);
    const uint32_t first = cad_ring_first_part(capacity, offset, size);
    uint8_t *const storage = storage_of(ring);

    (void)memcpy(&storage[offset], message, first);
    (void)memcpy(storage, &message[first], size - first);
    cad_shared_store(&ring->head, cad_ring_advance(capacity, head, size));
}

static void copy_out(cad_ring *ring, uint32_t capacity, uint32_t tail, uint8_t *message,
                     uint32_t size)
{
    const uint32_t offset = cad_ring_offset(capacity, tail);
    const uint32_t first = cad_ring_first_part(capacity, offset, size);
    const uint8_t *const storage = storage_of(ring);

    (void)memcpy(message, &storage[offset], first);
    (void)memcpy(&message[first], storage, size - first);
}

cad_ring *cad_ring_attach(uintptr_t memory, uint32_t size)
{
    const uint32_t padding = (uint32_t)((0U - memory) % sizeof(uint32_t));
    cad_ring *const ring = (cad_ring *)(memory + padding);
    uint32_t most = MAX_CAPACITY;

    if (size > (padding + HEADER_SIZE)) {
        most = size - (padding + HEADER_SIZE);
        /* Zeroed memory is an empty ring but for this word, so the first to set it wins. */
        (void)cad_shared_replace(&ring->capacity, 0U, most);
    } else if (size != 0U) {
        return NULL;
    } else {
        /* The caller relies on the size that the creator gave. */
    }
    const uint32_t capacity = cad_shared_load(&ring->capacity);

    return ((capacity != 0U) && (capacity <= most)) ? ring : NULL;
}

uint32_t cad_ring_used(const cad_ring *ring)
{
    const uint32_t capacity = capacity_of(ring);

    return (capacity == 0U) ? 0U : waiting_from(ring, capacity, cad_shared_load(&ring->tail));
}

uint32_t cad_ring_room(const cad_ring *ring)
{
    const uint32_t used = cad_ring_used(ring);

    return capacity_of(ring) - used;
}

void cad_ring_reset(cad_ring *ring)
{
    const uint32_t capacity = capacity_of(ring);

    if (capacity != 0U) {
        discard_down_to(ring, capacity, 0U);
    }
}

bool cad_ring_put(cad_ring *ring, const void *message, uint32_t size)
{
    if (size > cad_ring_room(ring)) {
        return false;
    }
    append(ring, capacity_of(ring), message, size);
    return true;
}

bool cad_ring_overwrite(cad_ring *ring, const void *message, uint32_t size)
{
    const uint32_t capacity = capacity_of(ring);

    if (size > capacity) {
        return false;
    }
    discard_down_to(ring, capacity, capacity - size);
    append(ring, capacity, message, size);
    return true;
}

bool cad_ring_read(cad_ring *ring, void *message, uint32_t size, bool consume)
{
    const uint32_t capacity = capacity_of(ring);
    bool whole = false;

    if (size > capacity) {
        return false;
    }
    /* The writer moves the tail before it overwrites, so a tail that stood vouches for the copy. */
    while (!whole) {
        const uint32_t tail = cad_shared_load(&ring->tail);

        if (size > waiting_from(ring, capacity, tail)) {
            return false;
        }
        copy_out(ring, capacity, tail, message, size);
        whole = cad_shared_replace(&ring->tail, tail,
                                   consume ? cad_ring_advance(capacity, tail, size) : tail);
    }
    return true;
}
