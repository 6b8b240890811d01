/* The devices of the board, and what the files of this BSP offer each other. */
#ifndef CAD_LEON3_BOARD_H
#define CAD_LEON3_BOARD_H

#include "kernel/port.h"

#define SYSTEM_CLOCK_MHZ 40U
#define CLOCK_LINE 6U

typedef struct {
    uint32_t data;
    uint32_t status;
    uint32_t control;
} apbuart_registers;

typedef struct {
    uint32_t level;
    uint32_t pending;
    uint32_t force;
    uint32_t clear;
    uint32_t unused[12];
    uint32_t mask;
} irqmp_registers;

/* As far as the first timer: the second is the application's. */
typedef struct {
    uint32_t scaler;
    uint32_t scaler_reload;
    uint32_t unused[2];
    uint32_t counter;
    uint32_t reload;
    uint32_t control;
} gptimer_registers;

/* Placed by the linker script. */
extern volatile apbuart_registers cad_leon3_apbuart;
extern volatile irqmp_registers cad_leon3_irqmp;
extern volatile gptimer_registers cad_leon3_gptimer;

/* The lowest word of the running stack. The window overflow trap compares with it. */
extern uint32_t *cad_leon3_stack_limit;

void cad_leon3_console_start(void);
void cad_leon3_interrupts_start(void);
void cad_leon3_guard_stack(uint32_t *limit);
bool cad_leon3_stack_has_overflowed(const uint32_t *limit, uintptr_t sp);

/* Called from assembly. */
CAD_NO_RETURN void cad_leon3_start(void);
void cad_leon3_interrupt(uint32_t line, uint32_t interrupted_psr);
CAD_NO_RETURN void cad_leon3_trap(uint32_t type, uintptr_t pc, uintptr_t sp, const uint32_t *limit);

/* Written in assembly. */
void cad_leon3_switch(cad_context *from, const cad_context *to);
void cad_leon3_call_on_interrupt_stack(uint32_t line, void (*routine)(uint32_t line));
CAD_NO_RETURN void cad_leon3_halt(void);
void cad_leon3_power_down(void);

#endif
