/* The book of a partition. */
#include "heap/stock.c"
