/* Partitions: buffers of one size. On this node's, get and return work in a handler too. */
#ifndef CAD_PARTITION_H
#define CAD_PARTITION_H

#include <cadastre/heap.h>

#include "kernel/object.h"
#include "kernel/port.h"
#include "managers/partition/free_list.h"
#include "nodes/services.h"

/* How far a check has come; see check.c. */
typedef struct {
    uint32_t summed; /* the links below this index are in the sums */
    uint32_t sum;
    uint32_t in_use;
    uint32_t steps_left; /* of the walk along the free list */
    uint32_t position;   /* the free buffers that the walk has passed */
    uint32_t index;      /* the one that it has come to */
} cad_partition_pass;

/* It is hidden from the fast paths exactly while a pass is under way. */
typedef struct {
    cad_object object;
    uint8_t *start;
    uintptr_t buffer_size;
    cad_free_list free_list; /* changed with interrupts masked */
    uintptr_t checksum;      /* of the members that never change */
    cad_partition_pass pass;
    uint32_t passes; /* that have found no fault */
} cad_partition;

typedef struct cad_partition_settings {
    uint32_t name;
    void *start;
    uintptr_t length;
    uintptr_t buffer_size;
    bool global;
} cad_partition_settings;

typedef struct {
    cad_status (*get)(uint32_t id, void **buffer);
    cad_status (*give)(uint32_t id, void *buffer);
} cad_partition_calls;

extern cad_table cad_partitions;

/*
 * For the ids that the fast paths do not find: of remote partitions, and of hidden ones. Each is
 * set only once there can be such a partition, so that other images have no code for it.
 */
extern const cad_partition_calls *cad_remote_partition_calls;
extern const cad_partition_calls *cad_checked_partition_calls;

cad_status cad_partition_get_other(uint32_t id, void **buffer);
cad_status cad_partition_give_other(uint32_t id, void *buffer);

/* Linear in the buffers, and takes one word for each from the workspace. */
cad_status cad_partition_create(const cad_partition_settings *settings, uint32_t *id);

/*
 * Its local part. The settings are sound and give count buffers, and the lock is held but for a
 * while.
 */
cad_status cad_partition_open(const cad_partition_settings *settings, uint32_t count, uint32_t *id);

cad_status cad_partition_ident(uint32_t name, uint32_t node, uint32_t *id);

cad_status cad_partition_delete(uint32_t id);

/* Linear in the buffers. */
cad_status cad_partition_check(uint32_t id, cadastre_fault *fault);
cad_status cad_partition_check_slice(uint32_t id, bool *complete, cadastre_fault *fault);

uintptr_t cad_partition_checksum(const cad_partition *partition);

/* Masked. These two act on a partition that has been found. */

static inline cad_status cad_partition_take(cad_partition *partition, void **buffer)
{
    const uint32_t count = partition->free_list.count;
    const uint32_t index = cad_free_list_take(&partition->free_list);

    if (index == count) {
        return CAD_UNSATISFIED;
    }
    *buffer = &partition->start[cad_buffer_offset(index, partition->buffer_size)];
    return CAD_OK;
}

static inline cad_status cad_partition_give(cad_partition *partition, const void *buffer)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const uintptr_t address = (uintptr_t)buffer;
    const uint32_t index = cad_buffer_index(&partition->free_list, (uintptr_t)partition->start,
                                            address, partition->buffer_size);

    if (index == partition->free_list.count) {
        return CAD_NOT_A_START;
    }
    return cad_free_list_give(&partition->free_list, index) ? CAD_OK : CAD_ALREADY_FREE;
}

static inline cad_status cad_partition_get(uint32_t id, void **buffer)
{
    const cad_irq_level level = cad_irq_disable();
    cad_partition *const partition = cad_table_find(&cad_partitions, id);
    const cad_status status =
        (partition == NULL) ? CAD_UNKNOWN_ID : cad_partition_take(partition, buffer);

    cad_irq_restore(level);
    return (status == CAD_UNKNOWN_ID) ? cad_partition_get_other(id, buffer) : status;
}

static inline cad_status cad_partition_return(uint32_t id, void *buffer)
{
    const cad_irq_level level = cad_irq_disable();
    cad_partition *const partition = cad_table_find(&cad_partitions, id);
    const cad_status status =
        (partition == NULL) ? CAD_UNKNOWN_ID : cad_partition_give(partition, buffer);

    cad_irq_restore(level);
    return (status == CAD_UNKNOWN_ID) ? cad_partition_give_other(id, buffer) : status;
}

#endif
