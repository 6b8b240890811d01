/* From the kernel's statuses to RTEID's error numbers. */
#ifndef CAD_API_RTEID_TRANSLATE_H
#define CAD_API_RTEID_TRANSLATE_H

#include <rteid/memory.h>

#include "kernel/status.h"

uint cad_to_region_error(cad_status status);
uint cad_to_partition_error(cad_status status);

#endif
