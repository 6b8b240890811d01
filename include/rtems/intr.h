/* Interrupts. A vector is an IRQMP line from 1 to 14; the clock has line 6. */
#ifndef CADASTRE_RTEMS_INTR_H
#define CADASTRE_RTEMS_INTR_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t rtems_vector_number;
typedef uint32_t rtems_interrupt_level;
typedef void (*rtems_interrupt_handler)(void *argument);

#define RTEMS_INTERRUPT_SHARED 0U
#define RTEMS_INTERRUPT_UNIQUE 1U
#define RTEMS_INTERRUPT_REPLACE 2U

rtems_status_code rtems_interrupt_handler_install(rtems_vector_number vector, const char *info,
                                                  rtems_option options,
                                                  rtems_interrupt_handler routine, void *arg);

rtems_status_code rtems_interrupt_raise(rtems_vector_number vector);

/* What the two macros below call. */
rtems_interrupt_level cad_interrupt_disable(void);
void cad_interrupt_restore(rtems_interrupt_level level);

#define rtems_interrupt_disable(level) ((void)((level) = cad_interrupt_disable()))
#define rtems_interrupt_enable(level) cad_interrupt_restore(level)

#ifdef __cplusplus
}
#endif

#endif
