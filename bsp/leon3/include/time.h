/* Without the C library, it has only the types of <sys/time.h>. */
#include <sys/time.h>
