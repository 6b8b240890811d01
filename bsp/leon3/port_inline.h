/* The inline part of the LEON3 port; see kernel/port.h. */
#ifndef CAD_LEON3_PORT_INLINE_H
#define CAD_LEON3_PORT_INLINE_H

#include <stdint.h>

#include "sparc.h"

#define CAD_CALLER_ADDRESS() ((uintptr_t)__builtin_return_address(0))

/* The PIL field of the PSR, in place. */
typedef uint32_t cad_irq_level;

/* The windows are on the stack while a context does not run. */
typedef struct {
    uint64_t fpu[16];
    uint32_t fsr;
    uint32_t uses_fpu; /* PSR_EF or 0 */
    void *sp;
    uintptr_t return_address;
    uint32_t psr;
    uint32_t *stack_limit;
} cad_context;

static inline void cad_barrier(void)
{
    __asm__ volatile("" : : : "memory");
}

static inline uint32_t cad_leon3_read_psr(void)
{
    uint32_t psr = 0U;

    __asm__ volatile("rd %%psr, %0" : "=r"(psr) : : "memory");
    return psr;
}

/* A write takes up to three instructions to act. */
static inline void cad_leon3_write_psr(uint32_t psr)
{
    __asm__ volatile("wr %0, %%psr\n\tnop\n\tnop\n\tnop" : : "r"(psr) : "memory", "cc");
}

/* An interrupt between the read and the write is harmless: it leaves the PSR as it found it. */
static inline cad_irq_level cad_irq_disable(void)
{
    const uint32_t psr = cad_leon3_read_psr();

    cad_leon3_write_psr(psr | PSR_PIL);
    return psr & PSR_PIL;
}

static inline void cad_irq_restore(cad_irq_level level)
{
    cad_leon3_write_psr((cad_leon3_read_psr() & ~PSR_PIL) | (level & PSR_PIL));
}

#endif
