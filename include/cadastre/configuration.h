/* What <rtems/confdefs.h> hands to the kernel. Applications use the CONFIGURE_ options instead. */
#ifndef CADASTRE_CONFIGURATION_H
#define CADASTRE_CONFIGURATION_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CADASTRE_UNLIMITED 0x80000000U
#define CADASTRE_MOST_OBJECTS 0xFFFFU
#define CADASTRE_MOST_NODES 16U

struct cad_node_services;
struct cad_table;
struct cad_task_storage;
struct rtems_driver_address_table;

typedef struct __attribute__((__aligned__(4))) { /* so that a copy is one word */
    bool preemptible;
    bool is_sliced;
    bool defers_signals; /* only kept, as there are none */
} cad_task_modes;

typedef struct {
    uint32_t name;
    uint32_t priority;
    uintptr_t stack_size;
    cad_task_modes modes;
    bool uses_fpu;
    struct cad_task_storage *storage; /* or NULL. The stack follows it, and has no reserve added */
} cad_task_settings;

typedef struct {
    cad_task_settings settings;
    void (*entry)(uintptr_t argument);
    uintptr_t argument;
} cadastre_init_task;

typedef struct {
    uint32_t node;
    uint32_t maximum_nodes;
    uint32_t maximum_global_objects;
    uint32_t timeout_milliseconds;
    uint32_t poll_microseconds;
} cadastre_node_configuration;

typedef struct {
    uint32_t maximum_tasks;
    uint32_t maximum_regions;
    uint32_t maximum_partitions;
    uint32_t maximum_semaphores;
    uint32_t maximum_message_queues;
    uint32_t maximum_timers;
    uint32_t maximum_periods;
    uint32_t maximum_barriers;
    void (*make_room)(struct cad_table *table); /* NULL if no table is unlimited */
    uintptr_t workspace_limit;                  /* 0 for all free memory */
    uintptr_t minimum_stack_size;
    bool has_clock;
    uint32_t microseconds_per_tick;
    uint32_t ticks_per_slice;
    void (*start_drivers)(void); /* NULL if there is none */
    cadastre_init_task init_task;
    uint32_t node;
    uint32_t maximum_nodes;
    /* Both NULL on a single node. */
    const cadastre_node_configuration *nodes;
    const struct cad_node_services *node_services;
} cadastre_configuration;

extern const cadastre_configuration cadastre_config;
extern const struct cad_node_services cad_multiprocessing;
void cad_table_make_room(struct cad_table *table);
void cad_initialize_drivers(const struct rtems_driver_address_table *drivers, uint32_t count);

#ifdef __cplusplus
}
#endif

#endif
