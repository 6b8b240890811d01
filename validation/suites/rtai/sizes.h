/* The sizes that no call can create an object with. */
#include "rtai/support.h"

static int size;

GIVEN(Size, Zero)
{
    size = 0;
}

GIVEN(Size, Negative)
{
    size = -1;
}

GIVEN(Size, Huge)
{
    size = LARGEST_INT;
}
