/* The slices of a check, with gets and returns in between. */
#include <cadastre/inspect.h>

#include "fixtures/context.h"
#include "fixtures/random.h"
#include "managers/partition/partition.h"

#define COUNT 700U
/* More than the slices of a pass. */
#define MOST_SLICES 10U

static void *area[COUNT][2];
static rtems_id id;
static void *held[COUNT];
static uint32_t held_count;
static uint32_t seed = 1U;
static cadastre_fault fault;

static void give(uint32_t index)
{
    REQUIRE_OK(rtems_partition_return_buffer(id, held[index]));
    held[index] = held[--held_count];
}

static void use_partition(uint32_t uses)
{
    const uint32_t eagerness = random_below(&seed, 5U);

    for (uint32_t count = 0U; count < uses; count++) {
        if (random_below(&seed, 4U) < eagerness) {
            void *buffer = NULL;

            if (rtems_partition_get_buffer(id, &buffer) == RTEMS_SUCCESSFUL) {
                held[held_count++] = buffer;
            }
        } else if (held_count != 0U) {
            give(random_below(&seed, held_count));
        }
    }
}

static rtems_status_code finish_pass(uint32_t uses)
{
    rtems_status_code status = RTEMS_SUCCESSFUL;
    bool complete = false;

    for (unsigned slices = 0U; (status == RTEMS_SUCCESSFUL) && !complete; slices++) {
        REQUIRE(slices < MOST_SLICES);
        status = cadastre_partition_check_slice(id, &complete, &fault);
        use_partition(uses);
    }
    return status;
}

static void open_partition(void)
{
    REQUIRE_OK(rtems_partition_create(NAME, area, sizeof(area), sizeof(area[0]), RTEMS_LOCAL, &id));
}

static void close_partition(void)
{
    while (held_count != 0U) {
        give(0U);
    }
    REQUIRE_OK(rtems_partition_delete(id));
}

CASE("inspect/partition-slices-in-use")
{
    bool complete = true;

    open_partition();
    for (uint32_t pass = 0U; pass < 400U; pass++) {
        REQUIRE_OK(finish_pass(random_below(&seed, 2U * COUNT) >> random_below(&seed, 8U)));
    }
    CHECK_OK(cadastre_partition_check_slice(id, &complete, &fault));
    CHECK(!complete);
    CHECK_OK(cadastre_partition_check(id, &fault));
    CHECK_OK(cadastre_partition_check_slice(id, &complete, &fault));
    close_partition();
    CHECK_STATUS(rtems_partition_get_buffer(id, &held[0]), RTEMS_INVALID_ID);
    CHECK_STATUS(rtems_partition_return_buffer(id, area[0]), RTEMS_INVALID_ID);
}

/* The damaged link is a free buffer's. Gets that reach it change the damage, but do not mend it. */
CASE("inspect/partition-slices-flips")
{
    for (uint32_t round = 0U; round < 600U; round++) {
        bool complete = false;

        open_partition();
        cad_free_list *const list =
            &((cad_partition *)cad_table_find(&cad_partitions, id))->free_list;
        uint32_t *link = NULL;

        use_partition(COUNT / 2U);
        for (uint32_t slices = random_below(&seed, 6U); slices != 0U; slices--) {
            REQUIRE_OK(cadastre_partition_check_slice(id, &complete, &fault));
        }
        do {
            link = &list->links[random_below(&seed, COUNT)];
        } while ((*link == CAD_BUFFER_IN_USE) || (link == &list->links[list->last]));
        *link ^= 1U << ((round % 2U == 0U) ? random_below(&seed, 10U) : random_below(&seed, 32U));
        CHECK((finish_pass(round % 20U) != RTEMS_SUCCESSFUL) ||
              (finish_pass(round % 20U) != RTEMS_SUCCESSFUL));
        held_count = 0U;
        list->given = list->taken;
        close_partition();
    }
}
