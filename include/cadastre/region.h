/* What Cadastre adds to the Region manager. */
#ifndef CADASTRE_REGION_H
#define CADASTRE_REGION_H

#include <rtems/region.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A segment at a multiple of alignment, a power of two. It does not wait for memory. */
rtems_status_code cadastre_region_get_aligned(rtems_id id, uintptr_t size, uintptr_t alignment,
                                              void **segment);

#ifdef __cplusplus
}
#endif

#endif
