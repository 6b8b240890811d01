#ifndef VALIDATION_HEAP_SUPPORT_H
#define VALIDATION_HEAP_SUPPORT_H

#include <cadastre/inspect.h>
#include <rtems.h>

#include "harness/validation.h"

/* The state must not be 0. */
static inline uint32_t random_below(uint32_t *state, uint32_t limit)
{
    *state ^= *state << 13;
    *state ^= *state >> 17;
    *state ^= *state << 5;
    return *state % limit;
}

static inline rtems_id create_region(uintptr_t start, uintptr_t length, uintptr_t page_size)
{
    rtems_id id = 0;

    REQUIRE_OK(rtems_region_create(1, (void *)start, length, page_size, RTEMS_FIFO, &id));
    return id;
}

/* NULL on failure. */
static inline void *get_segment(rtems_id id, uintptr_t size)
{
    void *segment = NULL;

    (void)rtems_region_get_segment(id, size, RTEMS_NO_WAIT, 0, &segment);
    return segment;
}

static inline Heap_Information_block information_of(rtems_id id)
{
    Heap_Information_block information;

    REQUIRE_OK(rtems_region_get_information(id, &information));
    return information;
}

static inline void require_sound(rtems_id id)
{
    cadastre_fault fault;

    REQUIRE_OK(cadastre_region_check(id, &fault));
}

#endif
