/* Memory for the application that all nodes share. */
#ifndef CADASTRE_NODES_H
#define CADASTRE_NODES_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The same address on every node, aligned to 4096 and all zeros at the start; NULL and 0 bytes
 * without multiprocessing. size may be NULL.
 */
void *cadastre_shared_memory(uintptr_t *size);

#ifdef __cplusplus
}
#endif

#endif
