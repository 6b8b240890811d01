/* Macros for the assembly sources. They hold every work-around for an erratum. */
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

/* Keeps stores apart (GRLIB-TN-0009). Not for a delay slot. */
.macro store instruction, register, base, offset
        \instruction \register, [\base + \offset]
#ifdef CAD_FIX_STORES
        nop
        nop
#endif
.endm

/* On a UT699 no access may directly follow a load of a word or less. Not for a delay slot. */
.macro load instruction, base, offset, register
        \instruction [\base + \offset], \register
#ifdef CAD_FIX_LOADS
        nop
#endif
.endm

/*
 * Ends a trap, whose PSR is in %l0. After a corrected error in the instruction cache the pair can
 * run twice (GRLIB-TN-0018), so the cache is off while it is fetched. Uses %l4 and %l5.
 */
.macro return_from_trap
#ifdef CAD_FIX_RETT
9:      lda     [%g0] 2, %l4            /* The cache control register. Bit 15: a flush is pending. */
        srl     %l4, 15, %l5
        btst    1, %l5
        bnz     9b
         andn   %l4, 3, %l5
        wr      %l0, %psr
        .balign 32
        sta     %l5, [%g0] 2
        nop
        or      %l1, %l1, %l1           /* A register that needs correcting gets it here. */
        or      %l2, %l2, %l2
        sta     %l4, [%g0] 2
        nop
#endif
        jmp     %l1
         rett   %l2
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

/*
 * These rotate a mask of windows. A shift uses the low five bits of its count, which in %asr17 are
 * the windows less one, and in the PSR the current window. The WIM ignores bits that it lacks.
 */
.macro rotate_right mask, scratch
        rd      %asr17, \scratch
        sll     \mask, \scratch, \scratch
        srl     \mask, 1, \mask
        or      \mask, \scratch, \mask
.endm

.macro rotate_left mask, scratch
        rd      %asr17, \scratch
        srl     \mask, \scratch, \scratch
        sll     \mask, 1, \mask
        or      \mask, \scratch, \mask
.endm

/* In a trap window that is the invalid one: spills the oldest. Uses %l5 and %l7. */
.macro make_room
        mov     %g1, %l7
        rd      %wim, %g1
        rotate_right %g1, %l5
        save
        wr      %g1, %wim
        spill_window
        restore
        mov     %l7, %g1
.endm

/* Makes the invalid window valid, and the one beyond it invalid. Uses %l4 and %l5. */
.macro advance_invalid_window
        rd      %wim, %l4
        rotate_left %l4, %l5
        wr      %l4, %wim
        delay
.endm

/* Spills the older windows, with traps off, and ends in the oldest. Uses %g1 and %g4. */
.macro spill_older_windows
        rd      %wim, %g4
        rotate_right %g4, %g1
        ba      8f
         rd     %psr, %g1
7:      spill_window
        rd      %psr, %g1
8:      srl     %g4, %g1, %g1
        btst    1, %g1
        bz,a    7b
         restore
.endm

/* Leaves only the window of this PSR valid. Uses %g1 and %g4. */
.macro forget_older_windows psr
        mov     1, %g4
        sll     %g4, \psr, %g4
        rotate_left %g4, %g1
        wr      %g4, %wim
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
