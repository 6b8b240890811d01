/*
 * This node's copy of the global object table. It has a row for each node, and only the news from
 * that node changes it. Searches are linear in the entries that they pass, and preemptible.
 */
#ifndef CAD_NODES_GLOBAL_TABLE_H
#define CAD_NODES_GLOBAL_TABLE_H

#include "kernel/object.h"
#include "nodes/exchange.h"

void cad_global_start(void);

/*
 * These work in any context, without the lock. They leave out this node, and begin with the lowest.
 */
cad_status cad_global_ident(uint32_t name, uint32_t node, uint32_t *id);
bool cad_global_is_remote(uint32_t id);
bool cad_global_locate(uint32_t id, uint32_t *entry);

/* The lock is held for the rest. */

bool cad_global_is_own(uint32_t entry, uint32_t id);

/* Enters a reservation, a publication or a withdrawal. */
void cad_global_serve(uint32_t sender, cad_message *message);

/* Each of the rest blocks until every live node has the news. */

/* Reserves room for one object, or gives CAD_TOO_MANY. Publish or release it before unlocking. */
cad_status cad_global_reserve(uint32_t *entry);
void cad_global_publish(uint32_t entry, uint32_t id, uint32_t name);
void cad_global_release(uint32_t entry);

/* Recycles a closed object of this node, and withdraws it if it was global. */
void cad_global_withdraw(cad_table *table, cad_object *object);

#endif
