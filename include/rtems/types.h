/* Types and constants that the managers share. The numbers are those of RTEMS. */
#ifndef CADASTRE_RTEMS_TYPES_H
#define CADASTRE_RTEMS_TYPES_H

#include <cadastre/configuration.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Where it can, only time_t, timespec and timeval: a program may use names such as "clock". */
/* cppcheck-suppress misra-c2012-20.9 */
#if __has_include(<sys/_timespec.h>)
#include <sys/_timespec.h>
#include <sys/_timeval.h>
/* cppcheck-suppress misra-c2012-20.9 */
#elif __has_include(<bits/types/struct_timespec.h>)
#include <bits/types/struct_timespec.h>
#include <bits/types/struct_timeval.h>
#else
#include <sys/time.h>
#endif

typedef uint32_t rtems_id;
typedef uint32_t rtems_name;
typedef uint32_t rtems_attribute;
typedef uint32_t rtems_option;
typedef uint32_t rtems_interval;

#define RTEMS_ALIGNED(alignment) __attribute__((__aligned__(alignment)))
#define RTEMS_NO_RETURN __attribute__((__noreturn__))
#define RTEMS_ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

#define RTEMS_ALIGN_UP(value, alignment)                                                           \
    ((((value) + (alignment)) - 1U) & ~((size_t)(alignment)-1U))
#define RTEMS_UNUSED __attribute__((__unused__))
#define RTEMS_PACKED __attribute__((__packed__))
#define CPU_SIZEOF_POINTER __SIZEOF_POINTER__

/* As in RTEMS, the second argument is an identifier. */
#ifdef __cplusplus
#define RTEMS_STATIC_ASSERT(condition, name) static_assert(condition, #name)
#else
#define RTEMS_STATIC_ASSERT(condition, name) _Static_assert(condition, #name)
#endif

/* Conversions for printf and printk. All these types are unsigned. */
#define PRIxrtems_id "x"
#define PRIdrtems_task_priority "u"
#define PRIxrtems_task_priority "x"
#define PRIdrtems_interval "u"
#define PRIxrtems_attribute "x"
#define PRIxrtems_option "x"
#define PRIdrtems_vector_number "u"
#define PRIxrtems_vector_number "x"
#define PRIdrtems_interrupt_level "u"
#define PRIdrtems_event_set "u"
#define PRIxrtems_event_set "x"
#define PRIxrtems_mode "x"
#define PRIdrtems_signal_set "u"
#define PRIxrtems_signal_set "x"
#define PRIdrtems_name "u"
#define PRIxrtems_name "x"
#if __SIZEOF_POINTER__ == 8
#define PRIdrtems_task_argument "lu"
#define PRIxrtems_task_argument "lx"
#else
#define PRIdrtems_task_argument "u"
#define PRIxrtems_task_argument "x"
#endif

/* A LEON3 cache line. */
#define CPU_STRUCTURE_ALIGNMENT RTEMS_ALIGNED(32)

#define RTEMS_DEFAULT_ATTRIBUTES 0U
#define RTEMS_NO_FLOATING_POINT 0U
#define RTEMS_FLOATING_POINT 1U
#define RTEMS_LOCAL 0U
#define RTEMS_GLOBAL 2U
#define RTEMS_FIFO 0U
#define RTEMS_PRIORITY 4U
#define RTEMS_APPLICATION_TASK 0U
#define RTEMS_SYSTEM_TASK 0x8000U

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
