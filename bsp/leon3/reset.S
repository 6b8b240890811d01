/* The first and the last instructions. */
#include "assembly.inc"

function cad_leon3_reset
        reset_windows
        call    cad_leon3_complete_trap_table
         nop
        set     cad_leon3_trap_table, %g1
        wr      %g1, %tbr
        set     cad_leon3_bss_start, %g1
        set     cad_leon3_bss_end, %g2
        mov     0, %o0
        mov     0, %o1
1:      store   std, %o0, %g1, 0
        add     %g1, 8, %g1
        cmp     %g1, %g2
        blu     1b
         mov    0, %fp
        set     cad_leon3_boot_stack_top - MINIMUM_FRAME, %sp
        enable_traps
        call    cad_leon3_start
         nop

/* A trap with traps disabled stops the processor, and this one makes QEMU exit. */
function cad_leon3_halt
        reset_windows
1:      ta      0
        ba      1b
         nop

/* The uncached load after the write is what the GR712RC needs in order to wake up cleanly. */
function cad_leon3_power_down
        set     cad_leon3_irqmp, %o0
        wr      %g0, %asr19
        ld      [%o0], %g0
        retl
         nop
