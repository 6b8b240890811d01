#include "classic/tables.h"

#define LOCAL 64U

static char
    storage[RTEMS_TASK_STORAGE_SIZE(RTEMS_MINIMUM_STACK_SIZE + LOCAL, RTEMS_DEFAULT_ATTRIBUTES) +
            1U] RTEMS_ALIGNED(RTEMS_TASK_STORAGE_ALIGNMENT);
static rtems_task_config config;

static void release(void *area)
{
    CHECK_POINTER(area, config.storage_area);
    note('f');
}

static rtems_task note_and_exit(rtems_task_argument letter)
{
    note(letter);
    rtems_task_exit();
}

TABLE("kernel/task/construct");

SETUP()
{
    config = (rtems_task_config){.name = NAME,
                                 .initial_priority = URGENT,
                                 .storage_area = storage,
                                 .storage_size = sizeof(storage) - 1U,
                                 .maximum_thread_local_storage_size = LOCAL,
                                 .storage_free = release};
    is_pointer_null = false;
    subject = UNTOUCHED;
}

GIVEN(Settings, Valid)
{
    config.initial_modes = RTEMS_DEFAULT_MODES;
}

GIVEN(Settings, Misaligned)
{
    config.storage_area = &storage[1];
}

GIVEN(Settings, NoRelease)
{
    config.storage_free = NULL;
}

GIVEN(Settings, System)
{
    config.initial_priority = 0U;
    config.attributes = RTEMS_SYSTEM_TASK;
}

GIVEN(Settings, Null)
{
    is_pointer_null = true;
}

GIVEN(Settings, NoName)
{
    config.name = 0U;
}

GIVEN(Settings, NoPriority)
{
    config.initial_priority = 0U;
}

GIVEN(Settings, Small)
{
    config.storage_size = RTEMS_MINIMUM_STACK_SIZE;
}

GIVEN(Settings, AllLocal)
{
    config.maximum_thread_local_storage_size = sizeof(storage);
}

GIVEN(Settings, NoStorage)
{
    config.storage_area = NULL;
}

GIVEN(Table, Free)
{
    delete_spawned();
}

/* Init and the timer server are there already. */
GIVEN(Table, Full)
{
    for (unsigned count = 2U; count < MOST_TASKS; count++) {
        (void)spawn(LAZY, note, 0U);
    }
}

static void construct(void)
{
    STATUS(rtems_task_construct(POINTER_TO(config), &subject));
}

WHEN()
{
    call_in_context(construct);
}

THEN(Task, Works)
{
    CHECK_OK(rtems_task_start(subject, note_and_exit, 'r'));
    CHECK_TEXT(take_notes(), "r");
    CHECK_OK(rtems_task_construct(&config, &subject));
    CHECK_OK(rtems_task_delete(subject));
    CHECK_TEXT(take_notes(), (config.storage_free != NULL) ? "ff" : "");
}

THEN(Task, None)
{
    CHECK_EQUAL(subject, UNTOUCHED);
}
