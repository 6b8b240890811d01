#include <rtems.h>

#include "harness/validation.h"

static rtems_id id;

GIVEN(Known, Yes)
{
    static void *area[16];

    REQUIRE_OK(rtems_partition_create(1U, area, sizeof(area), sizeof(area), 0U, &id));
}

GIVEN(Known, No)
{
    FAIL("the table's own piece replaces this one");
}
