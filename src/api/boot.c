/* Brings the system up as the application configured it. */
#include <rtems.h>

#include "kernel/clock.h"
#include "kernel/scheduler.h"
#include "kernel/workspace.h"
#include "managers/partition/partition.h"
#include "managers/region/region.h"

void cad_initialize_drivers(const struct rtems_driver_address_table *drivers, uint32_t count)
{
    for (uint32_t major = 0U; major < count; major++) {
        const rtems_device_driver_entry entry = drivers[major].initialization_entry;

        if (entry != NULL) {
            /* As in RTEMS, a driver that fails does not stop the others. */
            (void)entry(major, 0U, NULL);
        }
    }
}

static void begin_init_task(uintptr_t argument)
{
    const cad_task_entry entry = cadastre_config.init_task.entry;

    /* A restart goes straight there. */
    cad_executing()->entry = entry;
    cad_port_construct();
    entry(argument);
}

/* <rtems/confdefs.h> has checked what the directives would. */
static void start_init_task(const cadastre_init_task *init)
{
    rtems_id id = RTEMS_ID_NONE;

    if (cad_task_create(&init->settings, &id) != CAD_OK) {
        /* cppcheck-suppress misra-c2012-11.1 */
        cad_fatal("the Init task cannot be started", (uintptr_t)init->entry);
    }
    (void)cad_task_start(id, &begin_init_task, init->argument);
}

void cad_boot_prepare(void)
{
    const cadastre_configuration *const config = &cadastre_config;

    cad_scheduler_start();
    cad_workspace_start(config->workspace_limit);
    cad_relock();
    cad_table_start(&cad_tasks, CAD_CLASS_TASK, config->maximum_tasks, sizeof(cad_task));
    cad_table_start(&cad_regions, CAD_CLASS_REGION, config->maximum_regions, sizeof(cad_region));
    cad_table_start(&cad_partitions, CAD_CLASS_PARTITION, config->maximum_partitions,
                    sizeof(cad_partition));
    cad_port_run_boot_steps();
    cad_unlock();
}

void cad_boot(void)
{
    const cadastre_configuration *const config = &cadastre_config;
    const cad_node_services *const services = config->node_services;

    if (services != NULL) {
        services->start();
    } else if (config->has_clock) {
        cad_clock_start(config->microseconds_per_tick);
    } else {
        /* No timer runs. */
    }
    if (config->start_drivers != NULL) {
        config->start_drivers();
    }
    start_init_task(&config->init_task);
    if (services != NULL) {
        services->join();
    }
    cad_scheduler_run();
}
