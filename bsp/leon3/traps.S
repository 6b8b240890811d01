/* The trap table and its handlers. A trap starts with the PC in %l1 and the next PC in %l2. */
#include "assembly.inc"

#define INTERRUPT_FRAME (MINIMUM_FRAME + 32)

.macro vectors count, handler
        .rept   \count
        rd      %psr, %l0
        ba      \handler
         rd     %tbr, %l3
        nop
        .endr
.endm

        .section .trap_table, "ax", @progbits
        .align  4
        .global cad_leon3_trap_table
cad_leon3_trap_table:
        vectors 5, fatal_trap
        vectors 1, window_overflow
        vectors 1, window_underflow
        vectors 10, fatal_trap
        vectors 14, interrupt           /* Line 15 cannot be masked, and so is fatal. */
        vectors 1, fatal_trap

/* The other 224 entries are all alike, so the image holds one and the reset copies it. */
function cad_leon3_complete_trap_table
        set     fatal_vector, %g1
        ldd     [%g1], %o0
        ldd     [%g1 + 8], %o2
        set     cad_leon3_trap_table + 256 * 16, %g2
        sub     %g2, 224 * 16, %g1
1:      store   std, %o0, %g1, 0
        store   std, %o2, %g1, 8
        add     %g1, 16, %g1
        cmp     %g1, %g2
        blu     1b
         nop
        flush   %g2                     /* On LEON3 this flushes the whole cache. */
        retl
         nop

        .align  8
fatal_vector:
        sethi   %hi(fatal_trap), %l4
        jmp     %l4 + %lo(fatal_trap)
         rd     %tbr, %l3
        nop

        .section .text.traps, "ax", @progbits
        .align  4

/* Deep recursion comes here at every call, which makes this the place to catch it. */
window_overflow:
        sethi   %hi(cad_leon3_stack_limit), %l4
        ld      [%l4 + %lo(cad_leon3_stack_limit)], %l4
        cmp     %fp, %l4
        blu     fatal_trap
         nop
        wr      %l0, %psr
        delay
        make_room
        jmp     %l1
         rett   %l2

window_underflow:
        advance_invalid_window
        restore
        restore
        fill_window
        save
        save
        jmp     %l1
         rett   %l2

interrupt:
        rd      %wim, %l4
        srl     %l4, %l0, %l4           /* The count is the PSR's low five bits: the CWP. */
        btst    1, %l4
        bz      1f
         rd     %y, %l6
        make_room
1:      sub     %fp, INTERRUPT_FRAME, %sp
        store   st, %g1, %sp, MINIMUM_FRAME
        store   std, %g2, %sp, MINIMUM_FRAME + 8
        store   std, %g4, %sp, MINIMUM_FRAME + 16
        store   std, %g6, %sp, MINIMUM_FRAME + 24

        /* The FPU is off, so a handler that would damage a task's registers traps instead. */
        set     PSR_EF, %l4
        andn    %l0, %l4, %l4
        or      %l4, PSR_PIL, %l4
        wr      %l4, %psr
        wr      %l4, PSR_ET, %psr
        srl     %l3, 4, %o0
        and     %o0, 15, %o0
        mov     %l0, %o1
        call    cad_leon3_interrupt
         nop

        /* A task switch keeps the CWP, but may have left the interrupted window on the stack. */
        wr      %l0, %psr
        delay
        add     %l0, 1, %l4
        and     %l4, WINDOWS - 1, %l4
        rd      %wim, %l5
        srl     %l5, %l4, %l5
        btst    1, %l5
        bz      2f
         wr     %l6, %y
        advance_invalid_window
        restore
        fill_window
        save
2:      wr      %l0, %psr
        ld      [%sp + MINIMUM_FRAME], %g1
        ldd     [%sp + MINIMUM_FRAME + 8], %g2
        ldd     [%sp + MINIMUM_FRAME + 16], %g4
        ldd     [%sp + MINIMUM_FRAME + 24], %g6
        jmp     %l1
         rett   %l2

/* Trusts neither the windows nor the stack. */
fatal_trap:
        srl     %l3, 4, %g1
        mov     %l1, %g2
        mov     %fp, %g3
        reset_windows
        and     %g1, 0xFF, %o0
        mov     %g2, %o1
        mov     %g3, %o2
        sethi   %hi(cad_leon3_stack_limit), %g1
        ld      [%g1 + %lo(cad_leon3_stack_limit)], %o3
        st      %g0, [%g1 + %lo(cad_leon3_stack_limit)]
        set     cad_leon3_interrupt_stack_top - MINIMUM_FRAME, %sp
        enable_traps
        call    cad_leon3_trap
         nop

function cad_leon3_call_on_interrupt_stack
        set     cad_leon3_interrupt_stack_top - MINIMUM_FRAME, %g1
        save    %g1, 0, %sp
        call    %i1
         mov    %i0, %o0
        ret
         restore
