/* Polled console output, in any context. */
#ifndef CADASTRE_RTEMS_BSPIO_H
#define CADASTRE_RTEMS_BSPIO_H

#include <rtems/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* As printf, without floating point and %n. Gives the number of characters written. */
int printk(const char *format, ...) __attribute__((__format__(__printf__, 1, 2)));

#ifdef __cplusplus
}
#endif

#endif
