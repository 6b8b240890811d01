#include <rtems/part.h>

#include "api/rtems/translate.h"
#include "managers/partition/partition.h"

rtems_status_code rtems_partition_create(rtems_name name, void *starting_address, uintptr_t length,
                                         size_t buffer_size, rtems_attribute attribute_set,
                                         rtems_id *id)
{
    const cad_partition_settings settings = {
        .name = name,
        .start = starting_address,
        .length = length,
        .buffer_size = buffer_size,
        .global = (attribute_set & RTEMS_GLOBAL) != 0U,
    };

    if (name == 0U) {
        return RTEMS_INVALID_NAME;
    }
    if (id == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_partition_create(&settings, id));
}

rtems_status_code rtems_partition_ident(rtems_name name, uint32_t node, rtems_id *id)
{
    if (id == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (name == 0U) {
        return RTEMS_INVALID_NAME;
    }
    return cad_to_rtems(cad_partition_ident(name, node, id));
}

rtems_status_code rtems_partition_delete(rtems_id id)
{
    return cad_to_rtems(cad_partition_delete(id));
}

rtems_status_code rtems_partition_get_buffer(rtems_id id, void **buffer)
{
    if (buffer == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_partition_get(id, buffer));
}

rtems_status_code rtems_partition_return_buffer(rtems_id id, void *buffer)
{
    return cad_to_rtems(cad_partition_return(id, buffer));
}
