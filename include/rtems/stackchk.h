/* The stack that each task has used. An image that calls this fills each new stack. */
#ifndef CADASTRE_RTEMS_STACKCHK_H
#define CADASTRE_RTEMS_STACKCHK_H

#include <rtems.h>

#ifdef __cplusplus
extern "C" {
#endif

void rtems_stack_checker_report_usage(void);

#ifdef __cplusplus
}
#endif

#endif
