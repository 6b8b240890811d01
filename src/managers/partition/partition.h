/* Partitions: buffers of one size. On this node's, get and return work in a handler too. */
#ifndef CAD_PARTITION_H
#define CAD_PARTITION_H

#include <cadastre/heap.h>

#include "kernel/object.h"
#include "kernel/port.h"
#include "managers/partition/free_list.h"
#include "nodes/services.h"

typedef struct {
    cad_object object;
    uint8_t *start;
    uintptr_t buffer_size;
    cad_free_list free_list; /* changed with interrupts masked */
    uintptr_t checksum;      /* of the members that never change */
} cad_partition;

typedef struct cad_partition_settings {
    uint32_t name;
    void *start;
    uintptr_t length;
    uintptr_t buffer_size;
    bool global;
} cad_partition_settings;

extern cad_table cad_partitions;

/* Linear in the buffers, and takes one word for each from the workspace. */
cad_status cad_partition_create(const cad_partition_settings *settings, uint32_t *id);

/* Its local part. The settings are sound and give count buffers, and the lock is held. */
cad_status cad_partition_open(const cad_partition_settings *settings, uint32_t count, uint32_t *id);

cad_status cad_partition_ident(uint32_t name, uint32_t node, uint32_t *id);

cad_status cad_partition_delete(uint32_t id);

/* CAD_UNSATISFIED if a handler used the partition meanwhile. Linear in the buffers. */
cad_status cad_partition_check(uint32_t id, cadastre_fault *fault);

uintptr_t cad_partition_checksum(const cad_partition *partition);

static inline cad_status cad_partition_get_here(uint32_t id, void **buffer)
{
    const cad_irq_level level = cad_irq_disable();
    cad_partition *const partition = cad_table_find(&cad_partitions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (partition != NULL) {
        const uint32_t count = partition->free_list.count;
        const uint32_t index = cad_free_list_take(&partition->free_list);

        if (index == count) {
            status = CAD_UNSATISFIED;
        } else {
            *buffer = &partition->start[cad_buffer_offset(index, partition->buffer_size)];
            status = CAD_OK;
        }
    }
    cad_irq_restore(level);
    return status;
}

static inline cad_status cad_partition_return_here(uint32_t id, const void *buffer)
{
    const cad_irq_level level = cad_irq_disable();
    cad_partition *const partition = cad_table_find(&cad_partitions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (partition != NULL) {
        /* cppcheck-suppress misra-c2012-11.6 */
        const uintptr_t address = (uintptr_t)buffer;
        const uint32_t index = cad_buffer_index(&partition->free_list, (uintptr_t)partition->start,
                                                address, partition->buffer_size);

        if (index == partition->free_list.count) {
            status = CAD_NOT_A_START;
        } else {
            status = cad_free_list_give(&partition->free_list, index) ? CAD_OK : CAD_ALREADY_FREE;
        }
    }
    cad_irq_restore(level);
    return status;
}

static inline cad_status cad_partition_get(uint32_t id, void **buffer)
{
    const cad_status status = cad_partition_get_here(id, buffer);

    if ((status == CAD_UNKNOWN_ID) && (cadastre_config.node_services != NULL)) {
        return cadastre_config.node_services->get_buffer(id, buffer);
    }
    return status;
}

static inline cad_status cad_partition_return(uint32_t id, void *buffer)
{
    const cad_status status = cad_partition_return_here(id, buffer);

    if ((status == CAD_UNKNOWN_ID) && (cadastre_config.node_services != NULL)) {
        return cadastre_config.node_services->return_buffer(id, buffer);
    }
    return status;
}

#endif
