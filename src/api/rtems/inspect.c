#include <cadastre/inspect.h>

#include "api/rtems/translate.h"
#include "managers/partition/partition.h"
#include "managers/region/region.h"

rtems_status_code cadastre_region_walk(rtems_id id, cadastre_block_visitor visitor, void *argument)
{
    if (visitor == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_walk(id, visitor, argument));
}

rtems_status_code cadastre_region_check(rtems_id id, cadastre_fault *fault)
{
    if (fault == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_check(id, fault));
}

rtems_status_code cadastre_partition_check(rtems_id id, cadastre_fault *fault)
{
    if (fault == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_partition_check(id, fault));
}
