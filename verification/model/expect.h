// Comparisons that throw, so that they serve GoogleTest and the fuzzer alike.
#pragma once

#include <cstdint>

namespace model
{

[[noreturn]] void mismatch(const char *file, int line, const char *what, uint64_t actual,
                           uint64_t expected);

inline void same(const char *file, int line, const char *what, uint64_t actual, uint64_t expected)
{
    if (actual != expected) {
        mismatch(file, line, what, actual, expected);
    }
}

} // namespace model

#define MUST_EQUAL(actual, expected)                                                               \
    model::same(__FILE__, __LINE__, #actual, (uint64_t)(actual), (uint64_t)(expected))
#define MUST_HOLD(condition) model::same(__FILE__, __LINE__, #condition, bool(condition), true)
