/* Reporting an error on the C library's stderr. */
#ifndef CADASTRE_RTEMS_ERROR_H
#define CADASTRE_RTEMS_ERROR_H

#include <rtems.h>
#include <stdarg.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t rtems_error_code_t;

/* Add these to a status code. */
#define RTEMS_ERROR_ERRNO 0x40000000U
#define RTEMS_ERROR_PANIC 0x20000000U
#define RTEMS_ERROR_ABORT 0x10000000U
#define RTEMS_ERROR_MASK 0x70000000U

int rtems_error(rtems_error_code_t error_code, const char *printf_format, ...)
    __attribute__((__format__(__printf__, 2, 3)));

#ifdef __cplusplus
}
#endif

#endif
