/* What a board support package provides to a kernel that is one node of several. */
#ifndef CAD_NODES_PORT_H
#define CAD_NODES_PORT_H

#include <stdbool.h>
#include <stdint.h>

/*
 * Joins the memory that all nodes have at one address, and gives it. It is all zeros before the
 * first node starts, aligned for any type, and larger than CAD_EXCHANGE_SIZE.
 */
void *cad_port_node_attach(uintptr_t *size);

/* Whether every node reaches these bytes at this address. The length is not 0. */
bool cad_port_node_shares(const void *start, uintptr_t length);

/* Other nodes see no store pass an earlier access, and no load pass an earlier load. */
void cad_port_node_fence(void);

/*
 * Takes the place of cad_port_clock_start(). The interrupt keeps the same time on every node,
 * whether that computes or idles.
 */
uint32_t cad_port_node_timer_start(uint32_t microseconds);

#endif
