/* The inline part of the Linux port; see kernel/port.h. */
#ifndef CAD_POSIX_PORT_INLINE_H
#define CAD_POSIX_PORT_INLINE_H

#include <stddef.h>
#include <stdint.h>

#define CAD_CALLER_ADDRESS() ((uintptr_t)__builtin_return_address(0))
#define CAD_IRQ_LEVELS 15U

/* Lines up to this number are masked. */
typedef uint32_t cad_irq_level;

typedef struct {
    struct cad_posix_fiber *fiber;
} cad_context;

/* The interrupt controller is a model in memory, so masking costs no system call. */
extern volatile cad_irq_level cad_posix_level;
extern volatile uint32_t cad_posix_pending;

__attribute__((__noreturn__)) void cad_port_context_restart(cad_context *context);

/* Serves the pending lines that the level lets through. */
void cad_posix_deliver(void);

static inline cad_processor_state *cad_processor(void)
{
    return &cad_the_processor;
}

static inline void cad_barrier(void)
{
    __asm__ volatile("" : : : "memory");
}

/* The guard faults at once, and the host's FPU defers nothing. */
static inline void cad_port_context_leave(cad_context *context)
{
    (void)context;
}

static inline cad_irq_level cad_irq_current(void)
{
    return cad_posix_level;
}

static inline cad_irq_level cad_irq_disable(void)
{
    const cad_irq_level level = cad_posix_level;

    cad_posix_level = CAD_IRQ_LEVELS;
    cad_barrier();
    return level;
}

static inline void cad_irq_restore(cad_irq_level level)
{
    cad_barrier();
    cad_posix_level = level;
    if (cad_posix_pending != 0U) {
        cad_posix_deliver();
    }
}

static inline void cad_irq_flash(cad_irq_level level)
{
    cad_irq_restore(level);
    (void)cad_irq_disable();
}

#endif
