/* The tree. */
#include "heap/tree.c"
#include "heap/book.c"
