/* Types and constants that the managers share. The numbers are those of RTEMS. */
#ifndef CADASTRE_RTEMS_TYPES_H
#define CADASTRE_RTEMS_TYPES_H

#include <cadastre/configuration.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t rtems_id;
typedef uint32_t rtems_name;
typedef uint32_t rtems_attribute;
typedef uint32_t rtems_option;
typedef uint32_t rtems_interval;

#define RTEMS_ALIGNED(alignment) __attribute__((__aligned__(alignment)))
#define RTEMS_NO_RETURN __attribute__((__noreturn__))
#define RTEMS_ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

/* A LEON3 cache line. */
#define CPU_STRUCTURE_ALIGNMENT RTEMS_ALIGNED(32)

#define RTEMS_DEFAULT_ATTRIBUTES 0U
#define RTEMS_NO_FLOATING_POINT 0U
#define RTEMS_FLOATING_POINT 1U
#define RTEMS_LOCAL 0U
#define RTEMS_GLOBAL 2U
#define RTEMS_FIFO 0U
#define RTEMS_PRIORITY 4U

#define RTEMS_DEFAULT_OPTIONS 0U
#define RTEMS_WAIT 0U
#define RTEMS_NO_WAIT 1U
#define RTEMS_EVENT_ALL 0U
#define RTEMS_EVENT_ANY 2U

#define RTEMS_NO_TIMEOUT 0U
#define RTEMS_ID_NONE 0U

#define RTEMS_SEARCH_ALL_NODES 0U
#define RTEMS_SEARCH_OTHER_NODES 0x7FFFFFFEU
#define RTEMS_SEARCH_LOCAL_NODE 0x7FFFFFFFU

#define rtems_build_name(c1, c2, c3, c4)                                                           \
    (((rtems_name)(uint8_t)(c1) << 24U) | ((rtems_name)(uint8_t)(c2) << 16U) |                     \
     ((rtems_name)(uint8_t)(c3) << 8U) | (rtems_name)(uint8_t)(c4))

#define rtems_build_id(api, object_class, node, index)                                             \
    (((rtems_id)(object_class) << 27U) | ((rtems_id)(api) << 24U) | ((rtems_id)(node) << 16U) |    \
     (rtems_id)(index))

/* As a configured maximum: the table starts with count objects, and grows by as many. */
#define rtems_resource_unlimited(count) ((count) | CADASTRE_UNLIMITED)

#endif
