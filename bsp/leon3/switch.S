/* The context switch. */
#include "assembly.inc"

/* Changes only the EF and ET bits of the PSR in %g2. Uses %g1. */
.macro fpu_on_traps_off
        set     PSR_EF, %g1
        or      %g2, %g1, %g1
        wr      %g1, PSR_ET, %psr
.endm

/* From %o0 to %o1, with interrupts masked. It is a leaf, and so runs in its caller's window. */
function cad_port_context_switch
        rd      %psr, %g2
        fpu_on_traps_off
        store   st, %g2, %o0, CONTEXT_PSR
        store   st, %sp, %o0, CONTEXT_SP
        store   st, %o7, %o0, CONTEXT_RETURN
        load    ld, %o0, CONTEXT_USES_FPU, %g2
        tst     %g2
        bz      1f
         mov    %o1, %g3
        .irp    number, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30
        store   std, %f\number, %o0, 4 * \number
        .endr

1:      spill_window
        spill_older_windows

        /* Takes up the CWP that the new context left. */
        load    ld, %g3, CONTEXT_PSR, %g2
        forget_older_windows %g2
        fpu_on_traps_off
        load    ld, %g3, CONTEXT_STACK_LIMIT, %g1
        sethi   %hi(cad_leon3_stack_limit), %g4
        store   st, %g1, %g4, %lo(cad_leon3_stack_limit)
        load    ld, %g3, CONTEXT_THREAD_POINTER, %g7
        load    ld, %g3, CONTEXT_SP, %sp
        load    ld, %g3, CONTEXT_USES_FPU, %g1
        tst     %g1
        bz      2f
         nop
        .irp    number, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30
        ldd     [%g3 + 4 * \number], %f\number
        .endr
        load    ld, %g3, CONTEXT_FSR, %fsr

2:      fill_window
        wr      %g2, %psr
        load    ld, %g3, CONTEXT_RETURN, %o7
        nop
        retl
         nop
