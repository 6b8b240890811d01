/* Keeps the longest time for which the operations of a test mask interrupts. */
#ifndef INTERRUPTS_PROBE_H
#define INTERRUPTS_PROBE_H

#include "interrupts/sweep.h"

#define LARGE (16U * 1024U * 1024U)
#define EVERY_INSTRUCTION 1U
/* For runs of millions of instructions. Their figures are too high by less than this. */
#define SAMPLED 200U

extern uint8_t large[LARGE];

void probe(step operation, uint32_t gap, uint32_t windows);

/* Holds the longest since the last report against the limit. */
void report_masked(const char *name);

#endif
