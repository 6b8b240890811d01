/* cad_irq_disable() and cad_irq_restore() as functions. Their returns fill the write's delay. */
#include "assembly.inc"

function cad_leon3_mask
        rd      %psr, %o0
        or      %o0, PSR_PIL, %o1
        wr      %o1, %psr
        nop
        retl
         and    %o0, PSR_PIL, %o0

function cad_leon3_unmask
        rd      %psr, %o1
        andn    %o1, PSR_PIL, %o1
        wr      %o1, %o0, %psr
        nop
        retl
         nop
