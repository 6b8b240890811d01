/* Where a partition's bookkeeping is. The kernel's own headers are not C++. */
#ifndef UNIT_PARTITION_PROBE_H
#define UNIT_PARTITION_PROBE_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uintptr_t object;
    uintptr_t control; /* the object without its id and name */
    uintptr_t control_end;
    uintptr_t links;
    uintptr_t links_end;
} partition_places;

partition_places partition_probe(uint32_t id);

#ifdef __cplusplus
}
#endif

#endif
