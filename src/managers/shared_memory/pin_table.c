#include "managers/shared_memory/pin_table.h"

static bool is_live(const cad_pin_table *table, uint32_t index)
{
    return table->entries[index].live != 0U;
}

static bool pinned_here(const cad_pin_table *table, uint32_t index)
{
    const cad_shared_pin *const pin = &table->object->pins[index];
    const uint32_t generation = table->entries[index].generation;

    return (pin->count != 0U) && (pin->generation == generation);
}

void cad_pin_table_open(const cad_pin_table *table, uint32_t index, uintptr_t name, uint32_t page)
{
    volatile cad_pin_entry *const entry = &table->entries[index];

    entry->name = name;
    entry->page = page;
    entry->generation++;
    entry->live = 1U;
}

void cad_pin_table_close(const cad_pin_table *table, uint32_t index)
{
    table->entries[index].live = 0U;
}

bool cad_pin_table_pin(const cad_pin_table *table, uint32_t index)
{
    cad_shared_object *const object = table->object;
    cad_shared_pin *const pin = &object->pins[index];

    if (!pinned_here(table, index)) {
        if (pin->count != 0U) {
            /* The entry that this pin was on has been closed by force. */
            cad_shared_clear_pin(object, index);
            pin->count = 0U;
        }
        pin->generation = table->entries[index].generation;
        if (!cad_shared_set_pin(object, index)) {
            return false;
        }
    }
    pin->count++;
    return true;
}

void cad_pin_table_unpin(const cad_pin_table *table, uint32_t index)
{
    cad_shared_object *const object = table->object;
    cad_shared_pin *const pin = &object->pins[index];

    if (pinned_here(table, index)) {
        pin->count--;
        if (pin->count == 0U) {
            cad_shared_clear_pin(object, index);
        }
    }
}

bool cad_pin_table_is_abandoned(const cad_pin_table *table, uint32_t index)
{
    if (!is_live(table, index)) {
        return false;
    }
    if (pinned_here(table, index)) {
        return false;
    }
    return !cad_shared_pinned_elsewhere(table->object, index, table->entries[index].generation);
}

uint32_t cad_pin_table_find_vacant(const cad_pin_table *table, uint32_t from, uint32_t to)
{
    for (uint32_t index = from; index < to; index++) {
        if (!is_live(table, index)) {
            return index;
        }
    }
    return CAD_NO_ENTRY;
}

uint32_t cad_pin_table_find_name(const cad_pin_table *table, uint32_t from, uintptr_t name)
{
    for (uint32_t index = from; index < table->object->pin_count; index++) {
        const uintptr_t found = table->entries[index].name;

        if (is_live(table, index) && (found == name)) {
            return index;
        }
    }
    return CAD_NO_ENTRY;
}

uint32_t cad_pin_table_find_page(const cad_pin_table *table, uint32_t from, uint32_t page)
{
    for (uint32_t index = from; index < table->object->pin_count; index++) {
        const uint32_t found = table->entries[index].page;

        if (is_live(table, index) && (found == page)) {
            return index;
        }
    }
    return CAD_NO_ENTRY;
}
