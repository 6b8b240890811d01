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

typedef void rtems_isr;
typedef rtems_isr (*rtems_isr_entry)(rtems_vector_number vector);

#define RTEMS_INTERRUPT_SHARED 0U
#define RTEMS_INTERRUPT_UNIQUE 1U
#define RTEMS_INTERRUPT_REPLACE 2U

rtems_status_code rtems_interrupt_handler_install(rtems_vector_number vector, const char *info,
                                                  rtems_option options,
                                                  rtems_interrupt_handler routine, void *arg);

rtems_status_code rtems_interrupt_handler_remove(rtems_vector_number vector,
                                                 rtems_interrupt_handler routine, void *arg);

/* As on RTEMS for SPARC, this vector is the number of the trap: 16 more than the line. */
rtems_status_code rtems_interrupt_catch(rtems_isr_entry new_isr_handler, rtems_vector_number vector,
                                        rtems_isr_entry *old_isr_handler);

rtems_status_code rtems_interrupt_vector_enable(rtems_vector_number vector);
rtems_status_code rtems_interrupt_vector_disable(rtems_vector_number vector);
rtems_status_code rtems_interrupt_vector_is_enabled(rtems_vector_number vector, bool *enabled);

bool rtems_interrupt_is_in_progress(void);

rtems_status_code rtems_interrupt_raise(rtems_vector_number vector);

/* What the macros below call. */
rtems_interrupt_level cad_interrupt_disable(void);
void cad_interrupt_restore(rtems_interrupt_level level);

#define rtems_interrupt_disable(level) ((void)((level) = cad_interrupt_disable()))
#define rtems_interrupt_enable(level) cad_interrupt_restore(level)
#define rtems_interrupt_local_disable(level) rtems_interrupt_disable(level)
#define rtems_interrupt_local_enable(level) rtems_interrupt_enable(level)

#ifdef __cplusplus
}
#endif

#endif
