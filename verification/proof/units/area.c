/* Bytes and pages. */
#include "pages.c"

#include "heap/area.c"
#include "heap/layout.c"
#include "heap/stats.c"
