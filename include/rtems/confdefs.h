/*
 * Turns the application's CONFIGURE_ options into the kernel's configuration. One file of the
 * application defines them, with CONFIGURE_INIT, and then includes this header.
 */
#ifndef CADASTRE_RTEMS_CONFDEFS_H
#define CADASTRE_RTEMS_CONFDEFS_H

#include <rtems.h>

#ifdef CONFIGURE_INIT

#include <rtems/confdefs/defaults.h>

#include <rtems/confdefs/absent.h>
#include <rtems/confdefs/checks.h>

#ifdef CONFIGURE_MP_APPLICATION
#include <rtems/confdefs/nodes.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* As in RTEMS, an entry needs to give only its initialization routine. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
static const rtems_driver_address_table cadastre_drivers[] = {
    {NULL},
#ifdef CONFIGURE_APPLICATION_PREREQUISITE_DRIVERS
    CONFIGURE_APPLICATION_PREREQUISITE_DRIVERS,
#endif
#ifdef CONFIGURE_APPLICATION_EXTRA_DRIVERS
    CONFIGURE_APPLICATION_EXTRA_DRIVERS
#endif
};
#pragma GCC diagnostic pop

static void cad_start_drivers(void)
{
    cad_initialize_drivers(cadastre_drivers, RTEMS_ARRAY_SIZE(cadastre_drivers));
}

#define CAD_LARGER(one, other) (((one) > (other)) ? (one) : (other))

#define CADASTRE_HAS_UNLIMITED                                                                     \
    ((((uint32_t)(CONFIGURE_MAXIMUM_TASKS) | (uint32_t)(CONFIGURE_MAXIMUM_REGIONS) |               \
       (uint32_t)(CONFIGURE_MAXIMUM_PARTITIONS) | (uint32_t)(CONFIGURE_MAXIMUM_SEMAPHORES) |       \
       (uint32_t)(CONFIGURE_MAXIMUM_MESSAGE_QUEUES) | (uint32_t)(CONFIGURE_MAXIMUM_TIMERS) |       \
       (uint32_t)(CONFIGURE_MAXIMUM_PERIODS) | (uint32_t)(CONFIGURE_MAXIMUM_BARRIERS)) &           \
      CADASTRE_UNLIMITED) != 0U)

const cadastre_configuration cadastre_config = {
    .maximum_tasks = CONFIGURE_MAXIMUM_TASKS,
    .maximum_regions = CONFIGURE_MAXIMUM_REGIONS,
    .maximum_partitions = CONFIGURE_MAXIMUM_PARTITIONS,
    .maximum_semaphores = CONFIGURE_MAXIMUM_SEMAPHORES,
    .maximum_message_queues = CONFIGURE_MAXIMUM_MESSAGE_QUEUES,
    .maximum_timers = CONFIGURE_MAXIMUM_TIMERS,
    .maximum_periods = CONFIGURE_MAXIMUM_PERIODS,
    .maximum_barriers = CONFIGURE_MAXIMUM_BARRIERS,
    .make_room = CADASTRE_HAS_UNLIMITED ? &cad_table_make_room : NULL,
    .workspace_limit = CONFIGURE_EXECUTIVE_RAM_SIZE,
    .minimum_stack_size = CONFIGURE_MINIMUM_TASK_STACK_SIZE,
#ifdef CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
    .has_clock = true,
#else
    .has_clock = false,
#endif
    .microseconds_per_tick = CONFIGURE_MICROSECONDS_PER_TICK,
    .ticks_per_slice = CONFIGURE_TICKS_PER_TIMESLICE,
    .start_drivers = (RTEMS_ARRAY_SIZE(cadastre_drivers) > 1U) ? &cad_start_drivers : NULL,
    .init_task =
        {
            .settings =
                {
                    .name = CONFIGURE_INIT_TASK_NAME,
                    .priority = CONFIGURE_INIT_TASK_PRIORITY,
                    .stack_size = CAD_LARGER((uintptr_t)(CONFIGURE_INIT_TASK_STACK_SIZE),
                                             (uintptr_t)(CONFIGURE_MINIMUM_TASK_STACK_SIZE)),
                    .modes =
                        {
                            .preemptible =
                                ((CONFIGURE_INIT_TASK_INITIAL_MODES)&RTEMS_NO_PREEMPT) == 0U,
                            .is_sliced =
                                ((CONFIGURE_INIT_TASK_INITIAL_MODES)&RTEMS_TIMESLICE) != 0U,
                            .defers_signals =
                                ((CONFIGURE_INIT_TASK_INITIAL_MODES)&RTEMS_NO_ASR) != 0U,
                        },
                    .uses_fpu = ((CONFIGURE_INIT_TASK_ATTRIBUTES)&RTEMS_FLOATING_POINT) != 0U,
                    .storage = NULL,
                },
            .entry = CONFIGURE_INIT_TASK_ENTRY_POINT,
            .argument = CONFIGURE_INIT_TASK_ARGUMENTS,
        },
#ifdef CONFIGURE_MP_APPLICATION
    .node = CONFIGURE_MP_NODE_NUMBER,
    .maximum_nodes = CONFIGURE_MP_MAXIMUM_NODES,
    .nodes = &cadastre_node_config,
    .node_services = &cad_multiprocessing,
#else
    .node = 1U,
    .maximum_nodes = 1U,
    .nodes = NULL,
    .node_services = NULL,
#endif
};

#ifdef __cplusplus
}
#endif

#endif
#endif
