/* Barriers: tasks wait until they are let go together. */
#ifndef CAD_BARRIER_H
#define CAD_BARRIER_H

#include "kernel/object.h"

extern cad_table cad_barriers;

/* It opens by itself for this many tasks, or with 0 only when it is told to. */
cad_status cad_barrier_create(uint32_t name, uint32_t party, uint32_t *id);
cad_status cad_barrier_delete(uint32_t id);
cad_status cad_barrier_wait(uint32_t id, uint32_t timeout);

/* Works in a handler too. */
cad_status cad_barrier_release(uint32_t id, uint32_t *released);

#endif
