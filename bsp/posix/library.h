/* What the functions that stand in for the host's need of the kernel. They also run without it. */
#ifndef CAD_BSP_POSIX_LIBRARY_H
#define CAD_BSP_POSIX_LIBRARY_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    /* False if the caller is no task, or there is no clock. */
    bool (*sleep)(uint64_t nanoseconds);
    void (*hold_statics)(bool is_held);
} cad_posix_kernel_calls;

/* NULL but on the kernel's thread. */
extern _Thread_local const cad_posix_kernel_calls *cad_posix_kernel;

#endif
