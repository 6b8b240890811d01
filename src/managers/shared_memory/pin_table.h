/*
 * A table, shared between processes, of things that should last while some process pins them.
 * Counts stay in each process, so there is none to correct when one dies. The caller holds the
 * object's lock.
 */
#ifndef CAD_SHARED_MEMORY_PIN_TABLE_H
#define CAD_SHARED_MEMORY_PIN_TABLE_H

#include <stdbool.h>
#include <stdint.h>

#include "managers/shared_memory/port.h"

#define CAD_NO_ENTRY UINT32_MAX

typedef struct {
    uintptr_t name;
    uint32_t page;
    uint32_t generation; /* tells pins on this entry from pins on earlier ones in its place */
    uint32_t live;       /* stored last, so an entry is whole or absent */
} cad_pin_entry;

typedef struct {
    cad_shared_object *object; /* has one pin for each entry */
    volatile cad_pin_entry *entries;
} cad_pin_table;

void cad_pin_table_open(const cad_pin_table *table, uint32_t index, uintptr_t name, uint32_t page);
void cad_pin_table_close(const cad_pin_table *table, uint32_t index);

/* Each pin needs an unpin. False if the system has no room for it. */
bool cad_pin_table_pin(const cad_pin_table *table, uint32_t index);

/* Does nothing unless this process has pinned the entry. */
void cad_pin_table_unpin(const cad_pin_table *table, uint32_t index);

/* True if the entry is live and no process pins it. */
bool cad_pin_table_is_abandoned(const cad_pin_table *table, uint32_t index);

/* These search from index `from`, and return CAD_NO_ENTRY if they find none. */
uint32_t cad_pin_table_find_vacant(const cad_pin_table *table, uint32_t from, uint32_t to);
uint32_t cad_pin_table_find_name(const cad_pin_table *table, uint32_t from, uintptr_t name);
uint32_t cad_pin_table_find_page(const cad_pin_table *table, uint32_t from, uint32_t page);

#endif
