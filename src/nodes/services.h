/*
 * The way into the multiprocessing code. cadastre_config.node_services is NULL on a single node,
 * whose image then holds none of it.
 */
#ifndef CAD_NODES_SERVICES_H
#define CAD_NODES_SERVICES_H

#include <cadastre/configuration.h>

#include "kernel/object.h"

struct cad_partition_settings;

typedef struct cad_node_services {
    /* See nodes/node.h. */
    void (*start)(void);
    void (*join)(void);
    void (*leave)(void);
    void (*spare_memory)(void **start, uintptr_t *size);

    /* The lock is held for these two, which block. */
    cad_status (*create)(const struct cad_partition_settings *settings, uint32_t count,
                         uint32_t *id);
    void (*withdraw)(cad_table *table, cad_object *object);

    /* For the names and ids that this node does not have. */
    cad_status (*ident)(uint32_t name, uint32_t node, uint32_t *id);
    bool (*is_remote)(uint32_t id);
} cad_node_services;

#endif
