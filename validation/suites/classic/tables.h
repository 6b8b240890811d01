/* What the tables of this suite share. */
#ifndef CLASSIC_TABLES_H
#define CLASSIC_TABLES_H

#include "classic/support.h"
#include "fixtures/call.h"

static RTEMS_UNUSED const manager *tested;
static RTEMS_UNUSED rtems_id subject;
static RTEMS_UNUSED rtems_option patience;

static RTEMS_UNUSED void test(const manager *objects)
{
    tested = objects;
    subject = create_one(objects);
}

GIVEN(Id, Valid)
{
    id = subject;
}

GIVEN(Id, Deleted)
{
    id = create_one(tested);
    REQUIRE_OK(tested->remove(id));
}

GIVEN(Patience, NoWait)
{
    patience = RTEMS_NO_WAIT;
}

GIVEN(Patience, Ticks)
{
    patience = RTEMS_WAIT;
}

TEARDOWN()
{
    clean_up();
}

#endif
