/*
 * A partition of four buffers, with half a buffer left over at its end. Its stock is written as
 * the numbers of the free buffers, in the order in which they would be handed out: "21".
 */
#ifndef PARTITION_FIXTURE_H
#define PARTITION_FIXTURE_H

#include <cadastre/inspect.h>

#include "fixtures/call.h"

#define MOST_PARTITIONS 3U
#define BUFFERS 4
#define BUFFER_SIZE 48U

extern rtems_id partition;

/* Buffers -1 to BUFFERS are memory that exists. */
uint8_t *buffer_number(int number);

void create_partition(void);

/* Creates the partition, takes every buffer, and returns these. */
void create_with_stock(const char *wanted);

/* Takes the free buffers to see their order, and returns them in that order. */
const char *stock(void);

/* Partitions of one buffer, apart from the memory of buffer_number(). */
rtems_status_code create_spare(rtems_name name, rtems_id *created);
void use_up_partitions(void);
unsigned count_partitions(void);

/* Deletes every partition, and returns the buffers of `partition` first. */
void clear(void);

/* The stock as the last create function left it, or as remember() found it. */
void remember(void);
const char *remembered(void);

GIVEN(Id, Valid)
{
    id = partition;
}

GIVEN(Id, Deleted)
{
    REQUIRE_OK(create_spare(OTHER_NAME, &id));
    REQUIRE_OK(rtems_partition_delete(id));
}

GIVEN(Stock, Fresh)
{
    create_partition();
}

GIVEN(Stock, Recycled)
{
    create_with_stock("21");
}

GIVEN(Stock, Empty)
{
    create_with_stock("");
}

THEN(Partition, Same)
{
    CHECK_TEXT(stock(), remembered());
}

TEARDOWN()
{
    clear();
}

#endif
