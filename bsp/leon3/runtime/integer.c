/* 64-bit division and shifts, and bit counts. None may use the operation that it implements. */
#include <stdbool.h>

#include "runtime/helpers.h"

uint64_t cad_divide_u64(uint64_t dividend, uint64_t divisor)
{
    uint64_t quotient = dividend;
    uint64_t remainder = 0U;

    /* A divisor of 0 takes this way too, and traps as a 32-bit division does. */
    if ((cad_high_word(dividend | divisor) == 0U) || (divisor == 0U)) {
        /* cppcheck-suppress zerodivcond */
        return (uint32_t)dividend / (uint32_t)divisor;
    }
    for (uint32_t bit = 0U; bit < 64U; bit++) {
        remainder = (remainder << 1U) | (quotient >> 63U);
        quotient <<= 1U;
        if (remainder >= divisor) {
            remainder -= divisor;
            quotient |= 1U;
        }
    }
    return quotient;
}

uint64_t cad_remainder_u64(uint64_t dividend, uint64_t divisor)
{
    return dividend - (cad_divide_u64(dividend, divisor) * divisor);
}

static int64_t with_sign(uint64_t magnitude, bool negative)
{
    const uint64_t bits = negative ? (0U - magnitude) : magnitude;

    return (int64_t)bits;
}

int64_t cad_divide_i64(int64_t dividend, int64_t divisor)
{
    return with_sign(cad_divide_u64(cad_magnitude(dividend), cad_magnitude(divisor)),
                     (dividend < 0) != (divisor < 0));
}

int64_t cad_remainder_i64(int64_t dividend, int64_t divisor)
{
    return with_sign(cad_remainder_u64(cad_magnitude(dividend), cad_magnitude(divisor)),
                     dividend < 0);
}

uint64_t cad_shift_left_64(uint64_t value, uint32_t count)
{
    const uint32_t low = (uint32_t)value;

    if (count >= 32U) {
        return cad_join_words(low << (count - 32U), 0U);
    }
    return cad_join_words((cad_high_word(value) << count) | ((low >> 1U) >> (31U - count)),
                          low << count);
}

uint64_t cad_shift_right_u64(uint64_t value, uint32_t count)
{
    const uint32_t high = cad_high_word(value);

    if (count >= 32U) {
        return high >> (count - 32U);
    }
    return cad_join_words(high >> count,
                          ((uint32_t)value >> count) | ((high << 1U) << (31U - count)));
}

uint64_t cad_shift_right_i64(uint64_t value, uint32_t count)
{
    const uint64_t sign = 0U - (value >> 63U);

    return cad_shift_right_u64(value ^ sign, count) ^ sign;
}

uint32_t cad_count_ones_32(uint32_t value)
{
    uint32_t count = 0U;

    for (uint32_t bit = 0U; bit < 32U; bit++) {
        count += (value >> bit) & 1U;
    }
    return count;
}

uint32_t cad_count_ones_64(uint64_t value)
{
    return cad_count_ones_32(cad_high_word(value)) + cad_count_ones_32((uint32_t)value);
}

uint32_t cad_leading_zeros_32(uint32_t value)
{
    uint32_t smeared = value;

    for (uint32_t shift = 1U; shift < 32U; shift *= 2U) {
        smeared |= smeared >> shift;
    }
    return cad_count_ones_32(~smeared);
}

uint32_t cad_leading_zeros_64(uint64_t value)
{
    const uint32_t high = cad_high_word(value);

    return (high != 0U) ? cad_leading_zeros_32(high)
                        : (32U + cad_leading_zeros_32((uint32_t)value));
}

uint32_t cad_trailing_zeros_32(uint32_t value)
{
    return cad_count_ones_32(~value & (value - 1U));
}

uint32_t cad_trailing_zeros_64(uint64_t value)
{
    return cad_count_ones_64(~value & (value - 1U));
}

uint32_t cad_swap_bytes_32(uint32_t value)
{
    return (value << 24U) | ((value & 0xFF00U) << 8U) | ((value >> 8U) & 0xFF00U) | (value >> 24U);
}

uint64_t cad_swap_bytes_64(uint64_t value)
{
    return cad_join_words(cad_swap_bytes_32((uint32_t)value),
                          cad_swap_bytes_32(cad_high_word(value)));
}
