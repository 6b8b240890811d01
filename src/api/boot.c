/* Brings the system up as the application configured it. */
#include <rtems.h>

#include "api/rtems/task_settings.h"
#include "kernel/clock.h"
#include "kernel/scheduler.h"
#include "kernel/workspace.h"
#include "managers/partition/partition.h"
#include "managers/region/region.h"

static void initialize_drivers(void)
{
    for (uint32_t major = 0U; major < cadastre_config.driver_count; major++) {
        const rtems_device_driver_entry entry = cadastre_config.drivers[major].initialization_entry;

        if (entry != NULL) {
            /* As in RTEMS, a driver that fails does not stop the others. */
            (void)entry(major, 0U, NULL);
        }
    }
}

/* <rtems/confdefs.h> has checked what the directives would. */
static void start_init_task(const cadastre_init_task *init)
{
    const cad_task_settings settings = cad_rtems_task_settings(
        init->name, init->priority, init->stack_size, init->modes, init->attributes);
    rtems_id id = RTEMS_ID_NONE;

    if (cad_task_create(&settings, &id) != CAD_OK) {
        /* cppcheck-suppress misra-c2012-11.1 */
        cad_fatal("the Init task cannot be started", (uintptr_t)init->entry);
    }
    /* cppcheck-suppress misra-c2012-11.8 */
    (void)cad_task_start(id, init->entry, init->argument);
}

void cad_boot(void)
{
    const cadastre_configuration *const config = &cadastre_config;
    const cad_node_services *const services = config->node_services;

    cad_scheduler_start();
    cad_workspace_start(config->workspace_limit);
    cad_relock();
    cad_table_start(&cad_tasks, CAD_CLASS_TASK, config->maximum_tasks, sizeof(cad_task));
    cad_table_start(&cad_regions, CAD_CLASS_REGION, config->maximum_regions, sizeof(cad_region));
    cad_table_start(&cad_partitions, CAD_CLASS_PARTITION, config->maximum_partitions,
                    sizeof(cad_partition));
    cad_unlock();
    if (services != NULL) {
        services->start();
    } else if (config->has_clock) {
        cad_clock_start(config->microseconds_per_tick);
    } else {
        /* No timer runs. */
    }
    initialize_drivers();
    start_init_task(&config->init_task);
    if (services != NULL) {
        services->join();
    }
    cad_scheduler_run();
}
