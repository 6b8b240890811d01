/* The page layer. */
#include "blocks.c"

#include "heap/pages.c"
