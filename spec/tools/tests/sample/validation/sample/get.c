#include "shared.h"

static void *variable;
static void **buffer;

TABLE("sample/get");

SETUP()
{
    variable = NULL;
}

GIVEN(Known, No)
{
    id = 0U;
}

GIVEN(Buffer, Valid)
{
    buffer = &variable;
}

GIVEN(Buffer, Null)
{
    buffer = NULL;
}

WHEN()
{
    STATUS(rtems_partition_get_buffer(id, buffer));
}

THEN(Result, Set)
{
    CHECK(variable != NULL);
}

THEN(Result, Kept)
{
    CHECK_POINTER(variable, NULL);
}
