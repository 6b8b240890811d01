/* Task contexts and the watch on their stacks. */
#include <stddef.h>
#include <string.h>

#include "board.h"

/* An interrupt's frames, the deepest posted work, and a second interrupt on top of that. */
#define STACK_RESERVE 2048U
#define GUARD_WORDS 4U
#define GUARD_PATTERN 0x57ACCE55U
/* A return goes to this far after the saved address, over the call and its delay slot. */
#define RETURN_OFFSET 8U

_Static_assert((size_t)offsetof(cad_context, fpu) == 0U, "see switch.S");
_Static_assert((size_t)offsetof(cad_context, fsr) == CONTEXT_FSR, "see switch.S");
_Static_assert((size_t)offsetof(cad_context, uses_fpu) == CONTEXT_USES_FPU, "see switch.S");
_Static_assert((size_t)offsetof(cad_context, sp) == CONTEXT_SP, "see switch.S");
_Static_assert((size_t)offsetof(cad_context, return_address) == CONTEXT_RETURN, "see switch.S");
_Static_assert((size_t)offsetof(cad_context, psr) == CONTEXT_PSR, "see switch.S");
_Static_assert((size_t)offsetof(cad_context, stack_limit) == CONTEXT_STACK_LIMIT, "see switch.S");

uint32_t *cad_leon3_stack_limit;

void cad_leon3_guard_stack(uint32_t *limit)
{
    for (uint32_t word = 0U; word < GUARD_WORDS; word++) {
        limit[word] = GUARD_PATTERN;
    }
}

bool cad_leon3_stack_has_overflowed(const uint32_t *limit, uintptr_t sp)
{
    uint32_t damage = 0U;

    for (uint32_t word = 0U; word < GUARD_WORDS; word++) {
        damage |= limit[word] ^ GUARD_PATTERN;
    }
    return (damage != 0U) || (sp < (uintptr_t)limit);
}

void cad_port_check_stack(void)
{
    if (cad_leon3_stack_has_overflowed(cad_leon3_stack_limit,
                                       (uintptr_t)__builtin_frame_address(0))) {
        /* The trap's handler sees the overflow too, and reports it from a sound stack. */
        __builtin_trap();
    }
}

uintptr_t cad_port_stack_reserve(void)
{
    return STACK_RESERVE;
}

static void begin_task(void)
{
    cad_irq_restore(0U);
    cad_task_run();
}

void cad_port_context_adopt(cad_context *context)
{
    context->stack_limit = cad_leon3_stack_limit;
}

bool cad_port_context_create(cad_context *context, void *stack, uintptr_t size, bool uses_fpu)
{
    uint8_t *const bytes = stack;

    (void)memset(context, 0, sizeof(*context));
    if (uses_fpu) {
        context->uses_fpu = PSR_EF;
    }
    context->sp = memset(&bytes[(size & ~7U) - MINIMUM_FRAME], 0, MINIMUM_FRAME);
    context->return_address = (uintptr_t)&begin_task - RETURN_OFFSET;
    context->psr = PSR_S | PSR_PS | PSR_ET | PSR_PIL | context->uses_fpu;
    context->stack_limit = stack;
    cad_leon3_guard_stack(context->stack_limit);
    return true;
}

void cad_port_context_destroy(cad_context *context)
{
    context->uses_fpu = 0U;
}

void cad_port_context_switch(cad_context *from, cad_context *to)
{
    const cad_irq_level level = cad_irq_disable();

    cad_leon3_switch(from, to);
    cad_irq_restore(level);
}
