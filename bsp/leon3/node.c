/* LEON3 processors on one RAM, each linked at its own place in it. */
#include "board.h"
#include "nodes/port.h"

extern uint8_t cad_leon3_shared[];
extern uint8_t cad_leon3_shared_end[];

void *cad_port_node_attach(uintptr_t *size)
{
    *size = (uintptr_t)cad_leon3_shared_end - (uintptr_t)cad_leon3_shared;
    return cad_leon3_shared;
}

bool cad_port_node_shares(const void *start, uintptr_t length)
{
    (void)start;
    (void)length;
    return true;
}

/* Total store order gives the rest, as long as the data caches snoop. */
void cad_port_node_fence(void)
{
    cad_barrier();
}

uint32_t cad_port_node_timer_start(uint32_t microseconds)
{
    return cad_port_clock_start(microseconds);
}
