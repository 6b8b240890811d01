/*
 * The memory map of QEMU's leon3_generic. For another board, or another place in its RAM, link
 * with -Wl,--defsym=cadastre_ram_start=ADDRESS,--defsym=cadastre_ram_size=BYTES before this script.
 */
OUTPUT_FORMAT("elf32-sparc")
OUTPUT_ARCH(sparc)
ENTRY(cad_leon3_reset)
EXTERN(cad_leon3_reset)

cadastre_ram_start = DEFINED(cadastre_ram_start) ? cadastre_ram_start : 0x40000000;
cadastre_ram_size = DEFINED(cadastre_ram_size) ? cadastre_ram_size : 128M;

cad_leon3_apbuart = 0x80000100;
cad_leon3_irqmp = 0x80000200;
cad_leon3_gptimer = 0x80000300;

PHDRS
{
    code PT_LOAD FLAGS(5);
    data PT_LOAD FLAGS(6);
}

SECTIONS
{
    . = cadastre_ram_start;
    .text : {
        KEEP(*(.trap_table))
        *(.text .text.*)
    } :code
    .rodata : { *(.rodata .rodata.*) } :code
    .data : ALIGN(8) { *(.data .data.*) } :data
    .bss : ALIGN(8) {
        cad_leon3_bss_start = .;
        *(.bss .bss.* COMMON)
        . = ALIGN(8);
        cad_leon3_bss_end = .;
    } :data

    /* The interrupt stack is the lowest, so that its limit is valid on every other stack too. */
    .stacks (NOLOAD) : ALIGN(64) {
        cad_leon3_interrupt_stack = .;
        . += 8K;
        cad_leon3_interrupt_stack_top = .;
        cad_leon3_boot_stack = .;
        . += 8K;
        cad_leon3_boot_stack_top = .;
    } :data

    cad_leon3_workspace = .;
    cad_leon3_ram_end = cadastre_ram_start + cadastre_ram_size;
    ASSERT(cad_leon3_workspace < cad_leon3_ram_end, "the application does not fit in RAM")

    /DISCARD/ : { *(.eh_frame .note.*) }
}
