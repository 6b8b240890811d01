/* Tables that turn ids and names into objects. */
#ifndef CAD_KERNEL_OBJECT_H
#define CAD_KERNEL_OBJECT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "kernel/status.h"

#define CAD_CLASS_TASK 1U
#define CAD_CLASS_PARTITION 5U
#define CAD_CLASS_REGION 6U

#define CAD_ALL_NODES 0U
#define CAD_OTHER_NODES 0x7FFFFFFEU
#define CAD_LOCAL_NODE 0x7FFFFFFFU

/* The first member of every object. */
typedef struct cad_object {
    uint32_t id;
    uint32_t name;
    struct cad_object *next_unused;
} cad_object;

/* It changes under the lock, in an order that lets a handler read it at any moment. */
typedef struct {
    uint32_t first_id;
    uint32_t count;
    void **slots; /* NULL where the object is not open */
    uintptr_t object_size;
    uint32_t growth; /* 0 unless the table is unlimited */
    cad_object *first_unused;
    cad_object *last_unused;
} cad_table;

/* maximum is a configured number, which may carry CADASTRE_UNLIMITED. */
void cad_table_start(cad_table *table, uint32_t object_class, uint32_t maximum,
                     uintptr_t object_size);

/*
 * The object that cad_table_open() will open next, or NULL. Nothing needs undoing if the caller
 * then gives up. Objects are reused oldest first, so that a stale id stays invalid for longest.
 */
void *cad_table_next(cad_table *table);

/* Gives the id. */
uint32_t cad_table_open(cad_table *table, uint32_t name);

void cad_table_close(cad_table *table, cad_object *object);

/* The open local object of that name with the lowest index. Any context; linear in the table. */
cad_status cad_table_ident(const cad_table *table, uint32_t name, uint32_t node, uint32_t *id);

static inline uint32_t cad_id_node(uint32_t id)
{
    return (id >> 16U) & 0xFFU;
}

/* NULL if id names no open object. The lock is held or interrupts are masked. */
static inline void *cad_table_find(const cad_table *table, uint32_t id)
{
    const uint32_t index = id - table->first_id;

    return (index < table->count) ? table->slots[index] : NULL;
}

#endif
