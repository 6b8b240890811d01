/* The processor time of each task. An image that calls these keeps it at each switch. */
#ifndef CADASTRE_RTEMS_CPUUSE_H
#define CADASTRE_RTEMS_CPUUSE_H

#include <rtems.h>

#ifdef __cplusplus
extern "C" {
#endif

void rtems_cpu_usage_reset(void);
void rtems_cpu_usage_report(void);

#ifdef __cplusplus
}
#endif

#endif
