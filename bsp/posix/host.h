/* What the files of this BSP offer each other. */
#ifndef CAD_POSIX_HOST_H
#define CAD_POSIX_HOST_H

#include "kernel/port.h"

/* Boots the kernel on the calling thread. A program with its own main() may call it. */
CAD_NO_RETURN void cad_posix_run(void);

/* Whether the address is in the guard below the running task's stack. */
bool cad_posix_is_stack_guard(const void *address);

#endif
