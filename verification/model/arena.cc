#include "model/arena.h"

#include <sanitizer/asan_interface.h>
#include <sys/mman.h>

#include "model/expect.h"

namespace model
{
namespace
{

// The sanitizer works in units of 8 bytes, and so does the bookkeeping.
void set_open(Range range, bool open)
{
    const Range inner{round_up(range.begin, 8), round_down(range.end, 8)};

    if (open) {
        ASAN_UNPOISON_MEMORY_REGION(pointer(inner.begin), inner.size());
    } else {
        ASAN_POISON_MEMORY_REGION(pointer(inner.begin), inner.size());
    }
}

constexpr uint64_t pattern_factor = 0x9E3779B97F4A7C15U;

} // namespace

Mapping::Mapping(uintptr_t size) : Range{}
{
    void *const memory = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

    MUST_HOLD(memory != MAP_FAILED);
    begin = address(memory);
    end = begin + size;
}

Mapping::~Mapping()
{
    munmap(pointer(begin), size());
}

Arena::Arena(uintptr_t size) : Mapping(size)
{
    close();
}

Arena::~Arena()
{
    set_open(*this, true);
}

uintptr_t Arena::origin(uintptr_t page_size) const
{
    return round_up(begin, page_size == 0 ? 8 : round_up(page_size, 8));
}

void Arena::close() const
{
    set_open(*this, false);
}

void Arena::open_bookkeeping(const Heap &heap) const
{
    close();
    for (const Area &area : heap.areas()) {
        set_open(area.layout.book_below, true);
        set_open(area.layout.book_above, true);
    }
}

void Arena::open_all_but_segments(const Heap &heap) const
{
    for (const Area &area : heap.areas()) {
        set_open(area.memory, true);
        for (const Block &block : area.blocks) {
            set_open(block, !block.used);
        }
    }
}

__attribute__((no_sanitize("address", "undefined"))) void paint(Range segment)
{
    for (uintptr_t word = segment.begin; word < segment.end; word += 8) {
        *reinterpret_cast<uint64_t *>(word) = word * pattern_factor;
    }
}

__attribute__((no_sanitize("address", "undefined"))) void verify_paint(Range segment)
{
    uint64_t damaged_bits = 0;

    for (uintptr_t word = segment.begin; word < segment.end; word += 8) {
        damaged_bits |= *reinterpret_cast<const uint64_t *>(word) ^ (word * pattern_factor);
    }
    MUST_EQUAL(damaged_bits, 0);
}

} // namespace model
