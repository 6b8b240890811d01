// How memory divides into pages and bookkeeping, as doc/sizing.rst and doc/heap.rst state it.
#pragma once

#include <cstdint>

namespace model
{

struct Range {
    uintptr_t begin;
    uintptr_t end;

    uintptr_t size() const
    {
        return end - begin;
    }
    bool holds(uintptr_t address) const
    {
        return begin <= address && address < end;
    }
    bool overlaps(Range other) const
    {
        return begin < other.end && other.begin < end;
    }
};

constexpr uintptr_t most_pages = uintptr_t{1} << 28;

// The parts of the bookkeeping, as bits of the set that lies below the pages.
enum Part : unsigned {
    descriptor = 1,
    tree = 2,
    chunks = 4,
    all_parts = 7
};

struct Layout {
    Range pages; // empty if none fits
    Range book_below;
    Range book_above;
};

inline uintptr_t round_down(uintptr_t value, uintptr_t unit)
{
    return value - value % unit;
}

inline uintptr_t round_up(uintptr_t value, uintptr_t unit)
{
    return round_down(value + unit - 1, unit);
}

uintptr_t overhead(uintptr_t pages, unsigned parts = all_parts);

// The most pages, as low as they can lie while reaching up to `reach` if that is possible.
Layout lay_out(Range memory, uintptr_t page_size, unsigned below, uintptr_t reach = 0);

} // namespace model
