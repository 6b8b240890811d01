// The kinds of object that the fuzzer drives. Each keeps a model in step, and throws if the two
// differ. Its destructor checks that everything can be given back.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>

#include "model/arena.h"
#include "model/expect.h"

// Turns the fuzzer's bytes into choices. When they run out, every choice is 0.
class Input
{
  public:
    Input(const uint8_t *data, size_t size) : next_(data), end_(data + size) {}

    bool is_empty() const
    {
        return next_ == end_;
    }
    bool flag()
    {
        return below(2) != 0;
    }

    uintptr_t below(uintptr_t limit)
    {
        uintptr_t value = 0;

        for (uintptr_t left = limit - 1; left != 0 && !is_empty(); left >>= 8) {
            value = value << 8 | *next_++;
        }
        return value % limit;
    }

    // Below 2 to the power of bits, with every order of magnitude equally likely.
    uintptr_t magnitude(unsigned bits)
    {
        return below(uintptr_t{2} << below(bits));
    }

    template <typename Choices> auto among(const Choices &choices)
    {
        return *std::next(std::begin(choices), below(std::size(choices)));
    }

    // Mostly a block's start, but also its inside and its edges.
    uintptr_t address_in(const model::Heap &heap)
    {
        const model::Block block = among(heap.blocks());
        const uintptr_t others[] = {0, block.begin + 1, block.begin - heap.page_size(),
                                    block.begin + heap.page_size(), block.end};

        return below(4) == 3 ? among(others) : block.begin;
    }

    // Mostly small, but also just what fits and just what does not.
    uintptr_t size_for(const model::Heap &heap)
    {
        const uintptr_t largest = heap.information().Free.largest;
        const uintptr_t edges[] = {largest,    largest + 1, heap.capacity(), heap.capacity() + 1,
                                   UINT32_MAX, UINTPTR_MAX};

        return below(4) == 3 ? among(edges) : magnitude(12);
    }

  private:
    const uint8_t *next_;
    const uint8_t *end_;
};

class Subject
{
  public:
    virtual ~Subject() = default;
    virtual void step(Input &input) = 0;
};

// Each arena is the subject's own, and closed.
std::unique_ptr<Subject> make_region(const model::Arena &arena);
std::unique_ptr<Subject> make_partition(const model::Arena &arena);
std::unique_ptr<Subject> make_rtheap(const model::Arena &arena);
std::unique_ptr<Subject> make_ring();
std::unique_ptr<Subject> make_named_blocks();
std::unique_ptr<Subject> make_shared_heap(bool global);
