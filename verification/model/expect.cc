#include "model/expect.h"

#include <cinttypes>
#include <cstdio>
#include <stdexcept>

void model::mismatch(const char *file, int line, const char *what, uint64_t actual,
                     uint64_t expected)
{
    char message[512];

    std::snprintf(message, sizeof(message), "%s:%d: %s is %#" PRIx64 ", not %#" PRIx64, file, line,
                  what, actual, expected);
    throw std::runtime_error(message);
}
