/* Pure functions on one word. Positions count from the least significant bit and are below 32. */
#ifndef CAD_HEAP_BITS_H
#define CAD_HEAP_BITS_H

#include <stdbool.h>
#include <stdint.h>

static inline bool cad_bit_test(uint32_t word, uint32_t position)
{
    return ((word >> position) & 1U) != 0U;
}

static inline uint32_t cad_bit_set(uint32_t word, uint32_t position)
{
    return word | ((uint32_t)1U << position);
}

static inline uint32_t cad_bit_clear(uint32_t word, uint32_t position)
{
    return word & ~((uint32_t)1U << position);
}

static inline uint32_t cad_bits_above(uint32_t word, uint32_t position)
{
    return word & (0xFFFFFFFEU << position);
}

static inline uint32_t cad_bits_below(uint32_t word, uint32_t position)
{
    return word & ~(0xFFFFFFFFU << position);
}

/* Sets the bits from 0 to last. */
static inline uint32_t cad_bits_set_through(uint32_t word, uint32_t last)
{
    return word | ~(0xFFFFFFFEU << last);
}

/* Sets the bits from after + 1 to last. */
static inline uint32_t cad_bits_set_span(uint32_t word, uint32_t after, uint32_t last)
{
    return word | ((0xFFFFFFFEU << after) ^ (0xFFFFFFFEU << last));
}

/* Clears the bits from after + 1 to last. */
static inline uint32_t cad_bits_clear_span(uint32_t word, uint32_t after, uint32_t last)
{
    return word & ~((0xFFFFFFFEU << after) ^ (0xFFFFFFFEU << last));
}

/* The top bit of a word of the form 0...01...1. SPARC V8 cannot scan bits, so this hashes. */
static inline uint32_t cad_bits_top_of_ones(uint32_t ones)
{
    static const uint8_t position[32] = {0U,  9U,  1U,  10U, 13U, 21U, 2U,  29U, 11U, 14U, 16U,
                                         18U, 22U, 25U, 3U,  30U, 8U,  12U, 20U, 28U, 15U, 17U,
                                         24U, 7U,  19U, 27U, 23U, 6U,  26U, 5U,  4U,  31U};

    return position[(ones * 0x07C4ACDDU) >> 27U];
}

static inline uint32_t cad_bits_lowest(uint32_t word)
{
    return cad_bits_top_of_ones(word ^ (word - 1U));
}

static inline uint32_t cad_bits_highest(uint32_t word)
{
    uint32_t ones = word | (word >> 1U);

    ones |= ones >> 2U;
    ones |= ones >> 4U;
    ones |= ones >> 8U;
    ones |= ones >> 16U;
    return cad_bits_top_of_ones(ones);
}

/* The bits at which `length` set bits in a row begin. At most five rounds. */
static inline uint32_t cad_bits_runs(uint32_t word, uint32_t length)
{
    uint32_t runs = word;
    uint32_t known = 1U;

    if (length > 2U) {
        runs &= runs >> 1U;
        known = 2U;
        if (length > 4U) {
            runs &= runs >> 2U;
            known = 4U;
            if (length > 8U) {
                runs &= runs >> 4U;
                known = 8U;
                if (length > 16U) {
                    runs &= runs >> 8U;
                    known = 16U;
                }
            }
        }
    }
    runs &= runs >> (length - known);
    return runs;
}

/* Runs of `length` set bits begin at the bits of `starts`. */
typedef struct {
    uint32_t starts;
    uint32_t length;
} cad_runs;

/* Lengthens the runs by a step no longer than they are, unless none would be left. */
static inline cad_runs cad_runs_stretch(cad_runs runs, uint32_t step)
{
    const uint32_t starts = runs.starts & (runs.starts >> step);
    cad_runs result = runs;

    if (starts != 0U) {
        result.starts = starts;
        result.length += step;
    }
    return result;
}

/* The most set bits in a row, in a word that is not all ones: double, then bisect. */
static inline uint32_t cad_bits_longest_run(uint32_t word)
{
    const uint32_t two = word & (word >> 1U);
    const uint32_t four = two & (two >> 2U);
    const uint32_t eight = four & (four >> 4U);
    const uint32_t sixteen = eight & (eight >> 8U);
    cad_runs runs = {two, 2U};

    if (two == 0U) {
        return (word != 0U) ? 1U : 0U;
    }
    if (four != 0U) {
        runs = (cad_runs){four, 4U};
        if (eight != 0U) {
            runs = (cad_runs){eight, 8U};
            if (sixteen != 0U) {
                runs = cad_runs_stretch((cad_runs){sixteen, 16U}, 8U);
            }
            runs = cad_runs_stretch(runs, 4U);
        }
        runs = cad_runs_stretch(runs, 2U);
    }
    return cad_runs_stretch(runs, 1U).length;
}

#endif
