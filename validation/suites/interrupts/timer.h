/* The second GPTIMER unit, as a way to interrupt a chosen instruction under QEMU's counting. */
#ifndef INTERRUPTS_TIMER_H
#define INTERRUPTS_TIMER_H

#include <stdint.h>

#define CLOCK_LINE 6U
#define TIMER_LINE 7U

/* Where the timer's trap was taken. */
typedef struct {
    const uint32_t *pc;
    const uint32_t *next_pc;
} landing;

typedef struct {
    uint32_t instructions;
    const uint32_t *end;
} masked_stretch;

/* Stops the clock. From here on, a tick comes only when a test raises CLOCK_LINE. */
void timer_take_over(void);

/* One interrupt on TIMER_LINE, this many instructions after a fixed place inside this call. */
void timer_fire_after(uint32_t instructions);

landing timer_last_landing(void);

/* Counts instructions, and raises no interrupt. */
void timer_start_counting(void);
uint32_t timer_instructions(void);

/*
 * Interrupts the program after every `gap` instructions, and notes how late that is. The probe is
 * a trap handler of its own, which leaves the register windows and the kernel as they are.
 */
void timer_start_probe(uint32_t gap);

/* Notes what the probe reads when nothing delays it. TIMER_LINE must be enabled. */
void timer_calibrate_probe(void);

/* The longest that interrupts can have been masked since the start. Exact if the gap was 1. */
masked_stretch timer_stop_probe(void);

#endif
