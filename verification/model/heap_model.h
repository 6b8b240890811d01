// A naive first-fit heap: lists of blocks, searched from the lowest address. It shares no code
// with the real heap, touches no memory, and predicts every address, status and figure.
#pragma once

#include <cadastre/heap.h>

#include <cstddef>
#include <vector>

#include "model/layout.h"

namespace model
{

struct Block : Range {
    bool used;
};

struct Area {
    Range memory;
    Layout layout;
    std::vector<Block> blocks;
};

class Heap
{
  public:
    cadastre_heap_status init(uintptr_t start, uintptr_t length, uintptr_t page_size);
    // For a heap whose bookkeeping is elsewhere.
    void init_with_pages(Range pages, uintptr_t page_size);
    cadastre_heap_status extend(uintptr_t start, uintptr_t length);
    uintptr_t get(uintptr_t size); // 0 on failure
    cadastre_heap_status put(uintptr_t segment);
    cadastre_heap_status resize(uintptr_t segment, uintptr_t size, uintptr_t *old_size);
    cadastre_heap_status segment_size(uintptr_t segment, uintptr_t *size) const;

    uintptr_t page_size() const
    {
        return page_size_;
    }
    uintptr_t capacity() const;
    const std::vector<Area> &areas() const
    {
        return areas_;
    }
    std::vector<Block> blocks() const;
    std::vector<uintptr_t> segments() const;
    cadastre_heap_information information() const;

  private:
    struct Place {
        cadastre_heap_status status;
        size_t area;
        size_t block;
    };

    Place find(uintptr_t address) const;
    void start_with(Range memory, Layout layout, uintptr_t page_size);
    bool absorb(Range piece);
    bool merge(size_t first, size_t count, Range memory);
    void note_extremes();

    std::vector<Area> areas_;
    uintptr_t page_size_ = 0;
    cadastre_heap_statistics history_{};
};

} // namespace model
