/* Counting semaphores, and mutexes: see mutex.h. Handlers may use the former. */
#ifndef CAD_SEMAPHORE_H
#define CAD_SEMAPHORE_H

#include "kernel/wait.h"

typedef enum {
    CAD_COUNTING,
    CAD_SIMPLE_BINARY,
    CAD_PLAIN_MUTEX,
    CAD_INHERITING_MUTEX,
    CAD_CEILING_MUTEX
} cad_semaphore_kind;

typedef struct {
    cad_object object;
    cad_semaphore_kind kind;
    uint32_t count; /* for a mutex, how often its holder has obtained it again */
    uint32_t ceiling;
    cad_link held;
    cad_wait_queue queue;
} cad_semaphore;

typedef struct {
    uint32_t name;
    cad_semaphore_kind kind;
    uint32_t count;
    uint32_t ceiling;
    bool by_priority;
} cad_semaphore_settings;

extern cad_table cad_semaphores;

cad_status cad_semaphore_create(const cad_semaphore_settings *settings, uint32_t *id);
cad_status cad_semaphore_delete(uint32_t id);
cad_status cad_semaphore_obtain(uint32_t id, bool wait, uint32_t timeout);
cad_status cad_semaphore_release(uint32_t id);
cad_status cad_semaphore_flush(uint32_t id);

static inline bool cad_semaphore_is_mutex(const cad_semaphore *semaphore)
{
    return semaphore->kind >= CAD_PLAIN_MUTEX;
}

#endif
