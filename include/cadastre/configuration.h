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
struct rtems_driver_address_table;

typedef struct {
    uint32_t name;
    uint32_t priority;
    uintptr_t stack_size;
    uint32_t modes;
    uint32_t attributes;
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
    void (*make_room)(struct cad_table *table); /* NULL if no table is unlimited */
    uintptr_t workspace_limit;                  /* 0 for all free memory */
    uintptr_t minimum_stack_size;
    bool has_clock;
    uint32_t microseconds_per_tick;
    const struct rtems_driver_address_table *drivers;
    uint32_t driver_count;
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

#ifdef __cplusplus
}
#endif

#endif
