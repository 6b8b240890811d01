/* How deep a stack has been, by the pattern that is left in it. */
#include <string.h>

#include "board.h"
#include "kernel/lock.h"

#define PAINT 0xA5U
#define PAINTED_WORD 0xA5A5A5A5U

void cad_leon3_paint_stack(const cad_context *context)
{
    /* cppcheck-suppress misra-c2012-11.8 */
    (void)memset(context->stack_limit, (int32_t)PAINT,
                 context->sp - (uintptr_t)context->stack_limit);
}

uintptr_t cad_port_stack_usage(const cad_context *context, uintptr_t *size)
{
    const uint32_t *const stack = context->stack_limit;
    const uintptr_t words =
        ((uintptr_t)context->thread_pointer - (uintptr_t)stack) / sizeof(*stack);
    uintptr_t unused = GUARD_WORDS;

    /* If the task goes meanwhile, this reads memory that is free, and no harm is done. */
    cad_unlock();
    while ((unused < words) && (stack[unused] == PAINTED_WORD)) {
        unused++;
    }
    cad_relock();
    *size = (words - GUARD_WORDS) * sizeof(*stack);
    return (words - unused) * sizeof(*stack);
}
