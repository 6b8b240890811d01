#include "kernel/object.h"

#include <cadastre/configuration.h>
#include <string.h>

#include "kernel/lock.h"
#include "kernel/workspace.h"

#define CLASSIC_API 2U

static void add_unused(cad_table *table, cad_object *object)
{
    object->next_unused = NULL;
    if (table->first_unused == NULL) {
        table->first_unused = object;
    } else {
        table->last_unused->next_unused = object;
    }
    table->last_unused = object;
}

static bool grow_table(cad_table *table, uint32_t wanted)
{
    const uint32_t room = CADASTRE_MOST_OBJECTS - table->count;
    const uint32_t added = (wanted < room) ? wanted : room;
    const uint32_t count = table->count + added;
    void **const old_slots = table->slots;
    uint8_t *const objects = cad_workspace_get(added * table->object_size);
    void **const slots = (objects == NULL) ? NULL : cad_workspace_get(count * sizeof(void *));

    if (slots == NULL) {
        cad_workspace_return(objects);
        return false;
    }
    (void)memset(objects, 0, added * table->object_size);
    for (uint32_t index = 0U; index < table->count; index++) {
        slots[index] = old_slots[index];
    }
    for (uint32_t index = table->count; index < count; index++) {
        void *const memory = &objects[(index - table->count) * table->object_size];
        cad_object *const object = memory;

        slots[index] = NULL;
        object->id = table->first_id + index;
        add_unused(table, object);
    }
    cad_barrier();
    table->slots = slots;
    cad_barrier();
    table->count = count;
    cad_workspace_return(old_slots);
    return true;
}

void cad_table_start(cad_table *table, uint32_t object_class, uint32_t maximum,
                     uintptr_t object_size)
{
    const uint32_t count = maximum & ~CADASTRE_UNLIMITED;

    table->first_id =
        (object_class << 27U) | ((uint32_t)CLASSIC_API << 24U) | (cadastre_config.node << 16U) | 1U;
    table->object_size = object_size;
    table->growth = (count == maximum) ? 0U : count;
    if ((count != 0U) && !grow_table(table, count)) {
        cad_fatal("the workspace cannot hold the configured objects", CAD_CALLER_ADDRESS());
    }
}

void *cad_table_next(cad_table *table)
{
    if (table->first_unused == NULL) {
        (void)grow_table(table, table->growth);
    }
    return table->first_unused;
}

uint32_t cad_table_open(cad_table *table, uint32_t name)
{
    cad_object *const object = table->first_unused;

    table->first_unused = object->next_unused;
    object->name = name;
    cad_barrier();
    table->slots[object->id - table->first_id] = object;
    return object->id;
}

void cad_table_close(cad_table *table, cad_object *object)
{
    table->slots[object->id - table->first_id] = NULL;
    cad_barrier();
    add_unused(table, object);
}

cad_status cad_table_ident(const cad_table *table, uint32_t name, uint32_t node, uint32_t *id)
{
    if ((node != CAD_ALL_NODES) && (node != CAD_LOCAL_NODE) && (node != cadastre_config.node)) {
        const bool exists = (node == CAD_OTHER_NODES) || (node <= cadastre_config.maximum_nodes);

        return exists ? CAD_UNKNOWN_NAME : CAD_UNKNOWN_NODE;
    }
    const bool locked = cad_try_lock();
    cad_status status = CAD_UNKNOWN_NAME;

    for (uint32_t index = 0U; index < table->count; index++) {
        const cad_object *const object = table->slots[index];

        if ((object != NULL) && (object->name == name)) {
            *id = object->id;
            status = CAD_OK;
            break;
        }
    }
    cad_unlock_if(locked);
    return status;
}
