/* The sweeps' own set-up and machinery, for a test that needs the kernel's headers. */
#include "interrupts/config.c"
#include "interrupts/sweep.c"
#include "interrupts/timer.c"
