// The real heap and the model in step. Each call throws if they differ.
#pragma once

#include <random>

#include "model/arena.h"

// The same numbers on every host for one seed, which `./waf unit --seed` sets.
class Random
{
  public:
    Random();
    uintptr_t below(uintptr_t limit)
    {
        return engine_() % limit;
    }
    bool one_in(uintptr_t cases)
    {
        return below(cases) == 0;
    }
    // From 1 to limit, with every order of magnitude equally likely.
    uintptr_t magnitude(uintptr_t limit);

  private:
    std::mt19937_64 engine_;
};

// A copy of the control block and of all bookkeeping, in the order of CheckedHeap::bookkeeping().
using Image = std::vector<std::vector<unsigned char>>;

class CheckedHeap
{
  public:
    explicit CheckedHeap(const model::Arena &arena) : arena_(arena) {}

    bool init(uintptr_t start, uintptr_t length, uintptr_t page_size);
    bool extend(uintptr_t start, uintptr_t length);
    uintptr_t get(uintptr_t size);
    cadastre_heap_status put(uintptr_t segment);
    cadastre_heap_status resize(uintptr_t segment, uintptr_t size);

    void fill(uintptr_t size); // with segments of this size, and then of one page
    void drain();
    // One random get, return or resize, rightful or not, that tends towards `wanted` segments.
    void step(Random &random, size_t wanted);
    // Compares the walk and the information, and runs the check.
    void audit() const;

    std::vector<model::Range> bookkeeping() const;
    Image image() const;
    void restore(const Image &image, const model::Heap &state);

    const model::Heap &model() const
    {
        return model_;
    }
    const cadastre_heap *real() const
    {
        return &real_;
    }
    size_t areas() const
    {
        return model_.areas().size();
    }

    bool compares_history = true;

  private:
    void compare_totals() const;
    uintptr_t random_size(Random &random, size_t wanted) const;
    uintptr_t random_address(Random &random) const;

    const model::Arena &arena_;
    model::Heap model_;
    std::vector<uintptr_t> segments_;
    cadastre_heap real_{};
};
