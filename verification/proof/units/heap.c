/* The public calls. */
#include "area.c"

#include "heap/get.c"
#include "heap/init.c"
#include "heap/list.c"
#include "heap/release.c"
#include "heap/resize.c"
#include "heap/return.c"
