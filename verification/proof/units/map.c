/* The words and the chunks. */
#include "tree.c"

#include "heap/chunk.h"
