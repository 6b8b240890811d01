/*
 * The memory map of QEMU's leon3_generic. For another board, or another place in its RAM, link
 * with -Wl,--defsym=cadastre_ram_start=ADDRESS,--defsym=cadastre_ram_size=BYTES.
 * A node of several also has cadastre_shared_start and cadastre_shared_size, outside every image.
 */
OUTPUT_FORMAT("elf32-sparc")
OUTPUT_ARCH(sparc)
ENTRY(cad_leon3_reset)
EXTERN(cad_leon3_reset)

PROVIDE(cadastre_ram_start = 0x40000000);
PROVIDE(cadastre_ram_size = 128M);
PROVIDE(cadastre_shared_start = 0x40000000);
PROVIDE(cadastre_shared_size = 32M);

cad_leon3_apbuart = 0x80000100;
cad_leon3_irqmp = 0x80000200;
cad_leon3_gptimer = 0x80000300;

PHDRS
{
    traps PT_LOAD FLAGS(5);
    code PT_LOAD FLAGS(5);
    data PT_LOAD FLAGS(6);
}

SECTIONS
{
    . = cadastre_ram_start;
    .trap_table : { KEEP(*(.trap_table)) } :traps
    ASSERT(cad_leon3_trap_table % 4K == 0, "cadastre_ram_start must be a multiple of 4 KiB")
    /* The reset fills the rest of the table's 4 KiB. */
    .text cad_leon3_trap_table + 4K : { *(.text .text.*) } :code
    .rodata : { *(.rodata .rodata.*) } :code
    .cadastre_node : { *(.cadastre_node) } :code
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

    cad_leon3_shared = cadastre_shared_start;
    cad_leon3_shared_end = cadastre_shared_start + cadastre_shared_size;

    /DISCARD/ : { *(.eh_frame .note.*) }
}
