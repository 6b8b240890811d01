#include "fixtures/partition.h"

static void *variable;

SETUP()
{
    variable = &variable;
}

THEN(Result, Lowest)
{
    CHECK_POINTER(variable, buffer_number(0));
    CHECK_TEXT(free_buffers(), "123");
}

THEN(Result, Oldest)
{
    CHECK_POINTER(variable, buffer_number(2));
    CHECK_TEXT(free_buffers(), "1");
}

THEN(Result, Nothing)
{
    CHECK_POINTER(variable, &variable);
    CHECK_TEXT(free_buffers(), remembered());
}

TABLE("rtems/partition/get-buffer");

static void get_by_rtems(void)
{
    STATUS(rtems_partition_get_buffer(id, POINTER_TO(variable)));
}

WHEN()
{
    call_in_context(get_by_rtems);
}

TABLE("rteid/partition/getbuf");

static void get_by_rteid(void)
{
    STATUS(pt_getbuf(id, POINTER_TO(variable)));
}

WHEN()
{
    call_in_context(get_by_rteid);
}
