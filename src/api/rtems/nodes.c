#include <cadastre/nodes.h>
#include <rtems/object.h>

#include "kernel/object.h"
#include "nodes/services.h"

uint16_t rtems_object_get_local_node(void)
{
    return (uint16_t)cadastre_config.node;
}

uint32_t rtems_object_id_get_node(rtems_id id)
{
    return cad_id_node(id);
}

void *cadastre_shared_memory(uintptr_t *size)
{
    const cad_node_services *const services = cadastre_config.node_services;
    uintptr_t bytes = 0U;
    void *start = NULL;

    if (services != NULL) {
        services->spare_memory(&start, &bytes);
    }
    if (size != NULL) {
        *size = bytes;
    }
    return start;
}
