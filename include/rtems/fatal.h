/* Ending the system. */
#ifndef CADASTRE_RTEMS_FATAL_H
#define CADASTRE_RTEMS_FATAL_H

#include <rtems/types.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    RTEMS_FATAL_SOURCE_APPLICATION = 4,
    RTEMS_FATAL_SOURCE_EXIT = 5,
    RTEMS_FATAL_SOURCE_BSP = 6,
    RTEMS_FATAL_SOURCE_ASSERT = 7,
    RTEMS_FATAL_SOURCE_STACK_CHECKER = 8,
    RTEMS_FATAL_SOURCE_EXCEPTION = 9
} rtems_fatal_source;

typedef uintptr_t rtems_fatal_code;

/* A result of 0 means success. */
RTEMS_NO_RETURN void rtems_shutdown_executive(uint32_t result);

/* Prints the source, the code and the caller; RTEMS_FATAL_SOURCE_EXIT only shuts down. */
RTEMS_NO_RETURN void rtems_fatal(rtems_fatal_source fatal_source, rtems_fatal_code fatal_code);

RTEMS_NO_RETURN void rtems_fatal_error_occurred(uint32_t fatal_code);

#ifdef __cplusplus
}
#endif

#endif
