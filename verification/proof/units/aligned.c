/* The aligned get. The laws come first, as they are proved best with no other lemma. */
#include "heap/logic/multiples.h"

#include "heap.c"

#include "heap/aligned.c"
