/* The indices of the circular buffer. */
#include "managers/ring/index.c"
