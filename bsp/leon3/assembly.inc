/* Macros for the assembly sources. */
#include "sparc.h"

.macro function name
        .section .text.\name, "ax", @progbits
        .align  4
        .global \name
        .type   \name, @function
\name:
.endm

/* A write to the PSR, the WIM or the TBR takes up to three instructions to act. */
.macro delay
        nop
        nop
        nop
.endm

/* Keeps stores apart, for the GR712RC's back-to-back store erratum. */
.macro store instruction, register, base, offset
        \instruction \register, [\base + \offset]
#ifdef CAD_LEON3_ERRATA
        nop
        nop
#endif
.endm

.macro spill_window
        store   std, %l0, %sp, 0
        store   std, %l2, %sp, 8
        store   std, %l4, %sp, 16
        store   std, %l6, %sp, 24
        store   std, %i0, %sp, 32
        store   std, %i2, %sp, 40
        store   std, %i4, %sp, 48
        store   std, %i6, %sp, 56
.endm

.macro fill_window
        ldd     [%sp + 0], %l0
        ldd     [%sp + 8], %l2
        ldd     [%sp + 16], %l4
        ldd     [%sp + 24], %l6
        ldd     [%sp + 32], %i0
        ldd     [%sp + 40], %i2
        ldd     [%sp + 48], %i4
        ldd     [%sp + 56], %i6
.endm

/* In a trap window that is the invalid one: spills the oldest. Uses %l4, %l5 and %l7. */
.macro make_room
        mov     %g1, %l7
        rd      %wim, %l4
        srl     %l4, 1, %g1
        sll     %l4, WINDOWS - 1, %l5
        or      %l5, %g1, %g1
        save
        wr      %g1, %wim
        spill_window
        restore
        mov     %l7, %g1
.endm

/* Makes the invalid window valid, and the one beyond it invalid. Uses %l4 and %l5. */
.macro advance_invalid_window
        rd      %wim, %l4
        sll     %l4, 1, %l5
        srl     %l4, WINDOWS - 1, %l4
        wr      %l4, %l5, %wim
        delay
.endm

/* Forgets every window, with interrupts masked and traps off. */
.macro reset_windows
        wr      %g0, PSR_S | PSR_PS | PSR_PIL, %psr
        wr      %g0, 2, %wim
        delay
.endm

.macro enable_traps
        wr      %g0, PSR_S | PSR_PS | PSR_PIL | PSR_ET, %psr
        delay
.endm
