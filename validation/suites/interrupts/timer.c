#include "interrupts/timer.h"

#define GPTIMER ((volatile uint32_t *)0x80000300U)
#define ENABLE 1U
#define RESTART 2U
#define LOAD 4U
#define INTERRUPT 8U
#define FULL_COUNT 0x7FFFFFFFU
/* The probe sets the timer and then returns, which takes two instructions. */
#define PROBE_EXIT 2U

enum {
    SCALER,
    SCALER_RELOAD,
    CLOCK_CONTROL = 6,
    COUNTER = 8,
    RELOAD,
    CONTROL
};

typedef struct {
    uint32_t gap_ticks;
    uint32_t lowest_count;
    const uint32_t *where;
} probe_record;

volatile landing timer_landing;
volatile probe_record timer_probe_record;

static uint32_t probe_gap;
static uint32_t prompt_count;

void timer_note_landing(void);
void timer_probe(void);

/* Trap handlers, with the PC in %l1 and the next PC in %l2. Both keep the condition codes. */
__asm__(".section .text\n"
        ".align 4\n"
        /* Goes on to the kernel by the next line's vector. The TBR still names this line. */
        "timer_note_landing:\n"
        "    set    timer_landing, %l4\n"
        "    st     %l1, [%l4]\n"
        "    st     %l2, [%l4 + 4]\n"
        "    rd     %tbr, %l4\n"
        "    jmp    %l4 + 16\n"
        "     nop\n"
        /* The timer restarted when it expired, so the lowest count is the latest arrival. */
        "timer_probe:\n"
        "    rd     %psr, %l0\n"
        "    set    0x80000320, %l4\n"
        "    set    timer_probe_record, %l6\n"
        "    ld     [%l4], %l5\n"
        "    ld     [%l6 + 4], %l7\n"
        "    cmp    %l5, %l7\n"
        "    bgeu   1f\n"
        "     ld    [%l6], %l7\n"
        "    st     %l5, [%l6 + 4]\n"
        "    st     %l1, [%l6 + 8]\n"
        "1:  wr     %l0, %psr\n"
        "    st     %l7, [%l4]\n"
        "    jmp    %l1\n"
        "     rett  %l2\n"
        ".previous");

static void set_vector(void (*handler)(void))
{
    const uintptr_t address = (uintptr_t)handler;
    uintptr_t base = 0U;

    __asm__ volatile("rd %%tbr, %0" : "=r"(base));
    volatile uint32_t *const vector = (uint32_t *)((base & ~0xFFFU) + (16U * (16U + TIMER_LINE)));

    vector[0] = 0x29000000U | (address >> 10U);   /* sethi %hi(address), %l4 */
    vector[1] = 0x81C52000U | (address & 0x3FFU); /* jmp %l4 + %lo(address) */
    vector[2] = 0x01000000U;                      /* nop */
}

/* 40.96 ticks an instruction, and the timer expires one tick after it reaches 0. */
static uint32_t ticks_for(uint32_t instructions)
{
    return ((instructions * 1024U) / 25U) - 1U;
}

void timer_fire_after(uint32_t instructions)
{
    GPTIMER[RELOAD] = ticks_for(instructions);
    GPTIMER[CONTROL] = ENABLE | LOAD | INTERRUPT;
}

void timer_start_counting(void)
{
    GPTIMER[RELOAD] = FULL_COUNT;
    GPTIMER[CONTROL] = ENABLE | LOAD;
}

uint32_t timer_instructions(void)
{
    return (FULL_COUNT - GPTIMER[COUNTER]) / 41U;
}

landing timer_last_landing(void)
{
    return timer_landing;
}

void timer_start_probe(uint32_t gap)
{
    probe_gap = gap;
    timer_probe_record.gap_ticks = ticks_for(PROBE_EXIT + gap);
    timer_probe_record.lowest_count = FULL_COUNT;
    set_vector(timer_probe);
    GPTIMER[RELOAD] = FULL_COUNT;
    GPTIMER[CONTROL] = ENABLE | RESTART | LOAD | INTERRUPT;
    GPTIMER[COUNTER] = ticks_for(1U);
}

masked_stretch timer_stop_probe(void)
{
    GPTIMER[CONTROL] = 0U;
    set_vector(timer_note_landing);

    const uint32_t delay =
        (((prompt_count - timer_probe_record.lowest_count) * 25U) + 512U) / 1024U;

    /* The stretch may have begun as soon as the probe had left. */
    return (masked_stretch){delay + probe_gap, timer_probe_record.where};
}

void timer_take_over(void)
{
    GPTIMER[CLOCK_CONTROL] = 0U;
    GPTIMER[SCALER_RELOAD] = 0U;
    GPTIMER[SCALER] = 0U;
    set_vector(timer_note_landing);
}

void timer_calibrate_probe(void)
{
    timer_start_probe(1U);
    __asm__ volatile("nop; nop; nop; nop");
    GPTIMER[CONTROL] = 0U;
    prompt_count = timer_probe_record.lowest_count;
    set_vector(timer_note_landing);
}
