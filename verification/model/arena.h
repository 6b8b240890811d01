// Memory for heaps under test. AddressSanitizer stops any access to what has not been opened.
#pragma once

#include "model/heap_model.h"

namespace model
{

inline void *pointer(uintptr_t address)
{
    return reinterpret_cast<void *>(address);
}

inline uintptr_t address(const void *pointer)
{
    return reinterpret_cast<uintptr_t>(pointer);
}

// Reserves addresses; only the pages that are touched cost memory.
class Mapping : public Range
{
  public:
    explicit Mapping(uintptr_t size);
    Mapping(const Mapping &) = delete;
    Mapping &operator=(const Mapping &) = delete;
    ~Mapping();
};

class Arena : public Mapping
{
  public:
    explicit Arena(uintptr_t size);
    ~Arena();

    // A multiple of the page size, so that a run does not depend on where the mapping fell.
    uintptr_t origin(uintptr_t page_size) const;
    void close() const;
    void open_bookkeeping(const Heap &heap) const;
    // A merge may use any memory of its areas that is not a segment.
    void open_all_but_segments(const Heap &heap) const;
};

// Patterns in segments, whose bounds are multiples of 8. They pass by the sanitizer.
void paint(Range segment);
void verify_paint(Range segment);

} // namespace model
