/* Looking into the heap that malloc shares with the kernel. On Linux it has only the kernel's. */
#ifndef CADASTRE_MALLOC_H
#define CADASTRE_MALLOC_H

#include <cadastre/heap.h>
#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Each is as its twin for regions in <cadastre/inspect.h> or <rtems.h>. */
rtems_status_code cadastre_malloc_get_free_information(cadastre_heap_information *information);
rtems_status_code cadastre_malloc_next_block(const void *after, cadastre_block *block);
rtems_status_code cadastre_malloc_check(cadastre_fault *fault);
rtems_status_code cadastre_malloc_check_slice(bool *complete, cadastre_fault *fault);

#ifdef __cplusplus
}
#endif

#endif
