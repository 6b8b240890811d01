/* The indices of the circular buffer. */
#include "heap/ring_index.c"
