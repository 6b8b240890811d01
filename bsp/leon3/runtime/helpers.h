/*
 * The routines that GCC calls for what SPARC V8 cannot do in an instruction. Debian's own, in
 * libgcc, are V8+ code, which a LEON3 cannot run. GCC's names stand here alone, as link names.
 */
#ifndef CAD_LEON3_HELPERS_H
#define CAD_LEON3_HELPERS_H

#include <stdint.h>

/* Cppcheck drops a declaration that has an assembler name. */
#ifdef __CPPCHECK__
#define CAD_LINKED_AS(name)
#else
#define CAD_LINKED_AS(name) __asm__(name)
#endif

uint64_t cad_divide_u64(uint64_t dividend, uint64_t divisor) CAD_LINKED_AS("__udivdi3");
uint64_t cad_remainder_u64(uint64_t dividend, uint64_t divisor) CAD_LINKED_AS("__umoddi3");
int64_t cad_divide_i64(int64_t dividend, int64_t divisor) CAD_LINKED_AS("__divdi3");
int64_t cad_remainder_i64(int64_t dividend, int64_t divisor) CAD_LINKED_AS("__moddi3");

uint64_t cad_shift_left_64(uint64_t value, uint32_t count) CAD_LINKED_AS("__ashldi3");
uint64_t cad_shift_right_u64(uint64_t value, uint32_t count) CAD_LINKED_AS("__lshrdi3");
uint64_t cad_shift_right_i64(uint64_t value, uint32_t count) CAD_LINKED_AS("__ashrdi3");

uint32_t cad_count_ones_32(uint32_t value) CAD_LINKED_AS("__popcountsi2");
uint32_t cad_count_ones_64(uint64_t value) CAD_LINKED_AS("__popcountdi2");
uint32_t cad_leading_zeros_32(uint32_t value) CAD_LINKED_AS("__clzsi2");
uint32_t cad_leading_zeros_64(uint64_t value) CAD_LINKED_AS("__clzdi2");
uint32_t cad_trailing_zeros_32(uint32_t value) CAD_LINKED_AS("__ctzsi2");
uint32_t cad_trailing_zeros_64(uint64_t value) CAD_LINKED_AS("__ctzdi2");
uint32_t cad_swap_bytes_32(uint32_t value) CAD_LINKED_AS("__bswapsi2");
uint64_t cad_swap_bytes_64(uint64_t value) CAD_LINKED_AS("__bswapdi2");

double cad_u64_to_double(uint64_t value) CAD_LINKED_AS("__floatundidf");
double cad_i64_to_double(int64_t value) CAD_LINKED_AS("__floatdidf");
float cad_u64_to_float(uint64_t value) CAD_LINKED_AS("__floatundisf");
float cad_i64_to_float(int64_t value) CAD_LINKED_AS("__floatdisf");
uint64_t cad_double_to_u64(double value) CAD_LINKED_AS("__fixunsdfdi");
int64_t cad_double_to_i64(double value) CAD_LINKED_AS("__fixdfdi");
uint64_t cad_float_to_u64(float value) CAD_LINKED_AS("__fixunssfdi");
int64_t cad_float_to_i64(float value) CAD_LINKED_AS("__fixsfdi");

static inline uint32_t cad_high_word(uint64_t value)
{
    return (uint32_t)(value >> 32U);
}

static inline uint64_t cad_join_words(uint32_t high, uint32_t low)
{
    return ((uint64_t)high << 32U) | low;
}

static inline uint64_t cad_magnitude(int64_t value)
{
    return (value < 0) ? (0U - (uint64_t)value) : (uint64_t)value;
}

#endif
