/* Cutting and merging blocks, and first fit in a chunk. */
#include "map.c"

#include "heap/fit.h"
