#include "fixture.h"

#include <string.h>

rtems_id partition;

static RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT) uint8_t memory[BUFFERS + 2][BUFFER_SIZE];
static char remembered_stock[BUFFERS + 1];

uint8_t *buffer_number(int number)
{
    return memory[number + 1];
}

void create_partition(void)
{
    REQUIRE_OK(rtems_partition_create(NAME, buffer_number(0),
                                      (BUFFERS * BUFFER_SIZE) + (BUFFER_SIZE / 2U), BUFFER_SIZE,
                                      RTEMS_DEFAULT_ATTRIBUTES, &partition));
    memcpy(remembered_stock, "0123", sizeof(remembered_stock));
}

static void take_all(char numbers[BUFFERS + 1])
{
    int count = 0;
    void *taken;

    while (rtems_partition_get_buffer(partition, &taken) == RTEMS_SUCCESSFUL) {
        const uintptr_t offset = (uintptr_t)taken - (uintptr_t)buffer_number(0);

        REQUIRE((count < BUFFERS) && ((offset % BUFFER_SIZE) == 0U));
        numbers[count++] = (char)('0' + (offset / BUFFER_SIZE));
    }
    numbers[count] = '\0';
}

static void give(const char *numbers)
{
    for (const char *number = numbers; *number != '\0'; ++number) {
        REQUIRE_OK(rtems_partition_return_buffer(partition, buffer_number(*number - '0')));
    }
}

void create_with_stock(const char *wanted)
{
    create_partition();
    take_all(remembered_stock);
    give(wanted);
    memcpy(remembered_stock, wanted, strlen(wanted) + 1U);
}

const char *stock(void)
{
    static char numbers[BUFFERS + 1];

    take_all(numbers);
    give(numbers);
    return numbers;
}

void remember(void)
{
    memcpy(remembered_stock, stock(), sizeof(remembered_stock));
}

const char *remembered(void)
{
    return remembered_stock;
}

rtems_status_code create_spare(rtems_name name, rtems_id *created)
{
    /* No buffer of theirs is taken, so they can share one area. */
    static void *area[2];

    return rtems_partition_create(name, area, sizeof(area), sizeof(area), RTEMS_LOCAL, created);
}

static rtems_id partition_number(unsigned index)
{
    return rtems_build_id(2U, 5U, 1U, index + 1U);
}

unsigned count_partitions(void)
{
    unsigned count = 0U;

    for (unsigned index = 0U; index < MOST_PARTITIONS; ++index) {
        if (rtems_partition_return_buffer(partition_number(index), NULL) != RTEMS_INVALID_ID) {
            ++count;
        }
    }
    return count;
}

void use_up_partitions(void)
{
    for (unsigned count = count_partitions(); count < MOST_PARTITIONS; ++count) {
        rtems_id created;

        REQUIRE_OK(create_spare(OTHER_NAME, &created));
    }
}

void clear(void)
{
    for (int number = 0; number < BUFFERS; ++number) {
        (void)rtems_partition_return_buffer(partition, buffer_number(number));
    }
    for (unsigned index = 0U; index < MOST_PARTITIONS; ++index) {
        (void)rtems_partition_delete(partition_number(index));
    }
    REQUIRE(count_partitions() == 0U);
    partition = RTEMS_ID_NONE;
}
