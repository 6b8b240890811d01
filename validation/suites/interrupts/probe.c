#include "interrupts/probe.h"

#include <rtems/bspIo.h>

#include "interrupts/timer.h"

uint8_t large[LARGE] RTEMS_ALIGNED(4096);

static uint32_t longest;

void probe(step operation, uint32_t gap, uint32_t windows)
{
    timer_start_probe(gap);
    call_at_depth(operation, windows);
    const masked_stretch stretch = timer_stop_probe();

    if (stretch.instructions > MOST_MASKED) {
        printk("masked for %u instructions, up to %p\n", (unsigned)stretch.instructions,
               (const void *)stretch.end);
    }
    if (stretch.instructions > longest) {
        longest = stretch.instructions;
    }
}

void report_masked(const char *name)
{
    FIGURE(name, longest, "instructions");
    CHECK_AT_MOST(longest, MOST_MASKED);
    longest = 0U;
}
