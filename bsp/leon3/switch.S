/* The context switch. */
#include "assembly.inc"

/* Changes only the EF and ET bits of the PSR in %g1. Uses %g2. */
.macro fpu_on_traps_off
        set     PSR_EF, %g2
        or      %g1, %g2, %g2
        andn    %g2, PSR_ET, %g2
        wr      %g2, %psr
        delay
.endm

/* From %o0 to %o1, with interrupts masked. It is a leaf, and so runs in its caller's window. */
function cad_leon3_switch
        rd      %psr, %g1
        store   st, %g1, %o0, CONTEXT_PSR
        store   st, %sp, %o0, CONTEXT_SP
        store   st, %o7, %o0, CONTEXT_RETURN
        fpu_on_traps_off

        ld      [%o0 + CONTEXT_USES_FPU], %g2
        tst     %g2
        bz      1f
         mov    %o1, %g3
        store   st, %fsr, %o0, CONTEXT_FSR
        .irp    number, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30
        store   std, %f\number, %o0, 4 * \number
        .endr

        /* Spills every window in use. %g1 counts the CWP along. */
1:      rd      %wim, %g4
2:      spill_window
        add     %g1, 1, %g1
        and     %g1, WINDOWS - 1, %g1
        srl     %g4, %g1, %g2
        btst    1, %g2
        bz,a    2b
         restore

        /* Takes up the CWP that the new context left, with the window before it invalid. */
        ld      [%g3 + CONTEXT_PSR], %g1
        add     %g1, 1, %g2
        and     %g2, WINDOWS - 1, %g2
        mov     1, %g4
        sll     %g4, %g2, %g4
        wr      %g4, %wim
        fpu_on_traps_off

        ld      [%g3 + CONTEXT_USES_FPU], %g2
        tst     %g2
        bz      3f
         ld     [%g3 + CONTEXT_SP], %sp
        .irp    number, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30
        ldd     [%g3 + 4 * \number], %f\number
        .endr
        ld      [%g3 + CONTEXT_FSR], %fsr

3:      fill_window
        ld      [%g3 + CONTEXT_RETURN], %o7
        ld      [%g3 + CONTEXT_STACK_LIMIT], %g2
        sethi   %hi(cad_leon3_stack_limit), %g4
        st      %g2, [%g4 + %lo(cad_leon3_stack_limit)]
        wr      %g1, %psr
        delay
        retl
         nop
