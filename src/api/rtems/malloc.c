#include <cadastre/malloc.h>

#include "api/rtems/translate.h"
#include "managers/malloc/malloc.h"

rtems_status_code cadastre_malloc_get_free_information(cadastre_heap_information *information)
{
    if (information == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_malloc_information(information));
}

rtems_status_code cadastre_malloc_next_block(const void *after, cadastre_block *block)
{
    if (block == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    /* cppcheck-suppress misra-c2012-11.6 */
    return cad_to_rtems(cad_malloc_next_block((uintptr_t)after, block));
}

rtems_status_code cadastre_malloc_check(cadastre_fault *fault)
{
    if (fault == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_malloc_check(fault));
}

rtems_status_code cadastre_malloc_check_slice(bool *complete, cadastre_fault *fault)
{
    if ((complete == NULL) || (fault == NULL)) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_malloc_check_slice(complete, fault));
}
