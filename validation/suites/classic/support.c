#include "classic/support.h"

#include <cadastre/malloc.h>

static rtems_status_code create_counter(rtems_name name, rtems_id *id)
{
    return rtems_semaphore_create(name, 0U, RTEMS_COUNTING_SEMAPHORE, 0U, id);
}

static rtems_status_code create_queue(rtems_name name, rtems_id *id)
{
    return rtems_message_queue_create(name, 2U, 200U, RTEMS_FIFO, id);
}

static rtems_status_code create_barrier(rtems_name name, rtems_id *id)
{
    return rtems_barrier_create(name, RTEMS_BARRIER_MANUAL_RELEASE, 2U, id);
}

#define WITH_NODE(function)                                                                        \
    static rtems_status_code function##_on(rtems_name name, uint32_t node, rtems_id *id)           \
    {                                                                                              \
        (void)node;                                                                                \
        return function(name, id);                                                                 \
    }

WITH_NODE(rtems_timer_ident)
WITH_NODE(rtems_rate_monotonic_ident)
WITH_NODE(rtems_barrier_ident)

const manager semaphores = {OBJECTS_RTEMS_SEMAPHORES, create_counter, rtems_semaphore_ident,
                            rtems_semaphore_delete};
const manager queues = {OBJECTS_RTEMS_MESSAGE_QUEUES, create_queue, rtems_message_queue_ident,
                        rtems_message_queue_delete};
const manager timers = {OBJECTS_RTEMS_TIMERS, rtems_timer_create, rtems_timer_ident_on,
                        rtems_timer_delete};
const manager periods = {OBJECTS_RTEMS_PERIODS, rtems_rate_monotonic_create,
                         rtems_rate_monotonic_ident_on, rtems_rate_monotonic_delete};
const manager barriers = {OBJECTS_RTEMS_BARRIERS, create_barrier, rtems_barrier_ident_on,
                          rtems_barrier_delete};

rtems_id create_one(const manager *objects)
{
    rtems_id id = RTEMS_ID_NONE;

    REQUIRE_OK(objects->create(NAME, &id));
    return id;
}

rtems_id create_semaphore(rtems_attribute attributes, uint32_t count, rtems_task_priority ceiling)
{
    rtems_id id = RTEMS_ID_NONE;

    REQUIRE_OK(rtems_semaphore_create(NAME, count, attributes, ceiling, &id));
    return id;
}

uintptr_t free_workspace(void)
{
    cadastre_heap_information information;

    REQUIRE_OK(cadastre_malloc_get_free_information(&information));
    return information.Free.total;
}

void sleep_ticks(rtems_interval ticks)
{
    CHECK_OK(rtems_task_wake_after(ticks));
}

void clean_up(void)
{
    static const manager *const all[] = {&semaphores, &queues, &timers, &periods, &barriers};

    delete_spawned();
    for (size_t kind = 0U; kind < RTEMS_ARRAY_SIZE(all); kind++) {
        for (uint32_t index = 1U; index <= MOST; index++) {
            const rtems_id id =
                rtems_build_id(OBJECTS_CLASSIC_API, all[kind]->object_class, 1U, index);

            while (all[kind]->remove(id) == RTEMS_RESOURCE_IN_USE) {
                REQUIRE_OK(rtems_semaphore_release(id));
            }
        }
    }
    CHECK_EQUAL(priority_of(RTEMS_SELF), OWN_PRIORITY);
}
