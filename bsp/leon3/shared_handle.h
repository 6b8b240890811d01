/* See managers/shared_memory/port.h. The board is one process. */
#ifndef CAD_SHARED_HANDLE_H
#define CAD_SHARED_HANDLE_H

#define CAD_SHARED_PROCESS_SLOTS 1U
#define CAD_SHARED_KEEPS_GLOBAL_HEAP true

typedef struct {
    void *memory; /* as the workspace gave it */
} cad_shared_handle;

#endif
