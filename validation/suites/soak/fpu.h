/* Puts a pattern in every floating-point register, and reads it back. For code that uses none. */
#ifndef SOAK_FPU_H
#define SOAK_FPU_H

#include <stdbool.h>
#include <stdint.h>

#define EACH_PAIR ".irp n, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30\n"
#define ROUNDING_MODE 0xC0000000U

typedef struct __attribute__((aligned(8))) {
    uint32_t registers[32];
    uint32_t fsr;
} fpu_state;

static inline void fpu_fill(uint32_t seed)
{
    fpu_state state;

    for (uint32_t index = 0U; index < 32U; index++) {
        state.registers[index] = seed + index;
    }
    state.fsr = seed & ROUNDING_MODE;
    __asm__ volatile(EACH_PAIR "ldd [%0 + 4 * \\n], %%f\\n\n.endr\nld [%0 + 128], %%fsr"
                     :
                     : "r"(&state)
                     : "memory");
}

static inline bool fpu_holds(uint32_t seed)
{
    fpu_state state = {{0U}, 0U};
    uint32_t difference = 0U;

    __asm__ volatile(EACH_PAIR "std %%f\\n, [%0 + 4 * \\n]\n.endr\nst %%fsr, [%0 + 128]"
                     :
                     : "r"(&state)
                     : "memory");
    for (uint32_t index = 0U; index < 32U; index++) {
        difference |= state.registers[index] ^ (seed + index);
    }
    return (difference | ((state.fsr ^ seed) & ROUNDING_MODE)) == 0U;
}

#endif
