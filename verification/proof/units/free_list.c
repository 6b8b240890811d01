/* The book of a partition. */
#include "managers/partition/free_list.c"
