#include "unit/checked_heap.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "model/compare.h"
#include "model/expect.h"

using model::pointer;
using model::Range;

Random::Random()
{
    const char *const seed = std::getenv("CADASTRE_SEED");

    engine_.seed(seed == nullptr ? 1 : std::strtoull(seed, nullptr, 10));
}

uintptr_t Random::magnitude(uintptr_t limit)
{
    const uintptr_t bits = 64 - __builtin_clzll(limit);

    return 1 + below(std::min(limit, uintptr_t{2} << below(bits)));
}

bool CheckedHeap::init(uintptr_t start, uintptr_t length, uintptr_t page_size)
{
    const cadastre_heap_status expected = model_.init(start, length, page_size);

    if (expected != CADASTRE_HEAP_OK) {
        const cadastre_heap before = real_;

        arena_.close();
        MUST_EQUAL(cadastre_heap_init(&real_, pointer(start), length, page_size), expected);
        MUST_EQUAL(std::memcmp(&real_, &before, sizeof(before)), 0);
        arena_.open_bookkeeping(model_);
        return false;
    }
    arena_.open_bookkeeping(model_);
    MUST_EQUAL(cadastre_heap_init(&real_, pointer(start), length, page_size), expected);
    segments_.clear();
    audit();
    return true;
}

bool CheckedHeap::extend(uintptr_t start, uintptr_t length)
{
    const Image before = image();
    const uintptr_t capacity = cadastre_heap_capacity(&real_);
    const uintptr_t free_size = model_.information().Free.total;
    const cadastre_heap_status expected = model_.extend(start, length);

    arena_.open_all_but_segments(model_);
    MUST_EQUAL(cadastre_heap_extend(&real_, pointer(start), length), expected);
    arena_.open_bookkeeping(model_);
    MUST_HOLD(expected == CADASTRE_HEAP_OK || image() == before);
    MUST_HOLD(cadastre_heap_capacity(&real_) >= capacity);
    MUST_HOLD(model_.information().Free.total >= free_size);
    audit();
    return expected == CADASTRE_HEAP_OK;
}

uintptr_t CheckedHeap::get(uintptr_t size)
{
    const uintptr_t segment = model_.get(size);

    MUST_EQUAL(cadastre_heap_get(&real_, size), segment);
    if (segment != 0) {
        model::paint({segment, segment + model::round_up(size, model_.page_size())});
        segments_.push_back(segment);
    }
    compare_totals();
    return segment;
}

cadastre_heap_status CheckedHeap::put(uintptr_t segment)
{
    uintptr_t size = 0;
    uintptr_t real_size = 0;
    const cadastre_heap_status expected = model_.segment_size(segment, &size);
    const Image before = (expected == CADASTRE_HEAP_OK) ? Image{} : image();

    MUST_EQUAL(cadastre_heap_segment_size(&real_, pointer(segment), &real_size), expected);
    MUST_EQUAL(real_size, size);
    MUST_EQUAL(cadastre_heap_return(&real_, pointer(segment)), model_.put(segment));
    if (expected == CADASTRE_HEAP_OK) {
        model::verify_paint({segment, segment + size});
        segments_.erase(std::find(segments_.begin(), segments_.end(), segment));
    } else {
        MUST_HOLD(image() == before);
    }
    compare_totals();
    return expected;
}

cadastre_heap_status CheckedHeap::resize(uintptr_t segment, uintptr_t size)
{
    uintptr_t old_size = 0;
    uintptr_t real_old_size = 0;
    const cadastre_heap_status expected = model_.resize(segment, size, &old_size);
    const Image before = (expected == CADASTRE_HEAP_OK) ? Image{} : image();

    MUST_EQUAL(cadastre_heap_resize(&real_, pointer(segment), size, &real_old_size), expected);
    MUST_EQUAL(real_old_size, old_size);
    if (expected == CADASTRE_HEAP_OK) {
        model::verify_paint({segment, segment + old_size});
        model::paint({segment + old_size, segment + model::round_up(size, model_.page_size())});
    } else {
        MUST_HOLD(image() == before);
    }
    compare_totals();
    return expected;
}

void CheckedHeap::fill(uintptr_t size)
{
    while (get(size) != 0 || get(1) != 0) {
    }
}

void CheckedHeap::drain()
{
    while (!segments_.empty()) {
        put(segments_[segments_.size() / 2]);
    }
    MUST_EQUAL(model_.blocks().size(), areas());
    audit();
}

uintptr_t CheckedHeap::random_size(Random &random, size_t wanted) const
{
    const uintptr_t largest = cadastre_heap_largest_free(&real_);

    switch (random.below(40)) {
    case 0:
        return largest + random.below(2);
    case 1:
        return random.one_in(2) ? 0 : UINTPTR_MAX - random.below(2 * model_.page_size());
    case 2:
        return model_.capacity() + random.below(2);
    case 3:
        return random.magnitude(model_.capacity());
    default:
        return random.magnitude(model_.page_size() + 6 * model_.capacity() / wanted);
    }
}

uintptr_t CheckedHeap::random_address(Random &random) const
{
    const model::Area &area = model_.areas()[random.below(areas())];
    const uintptr_t page_size = model_.page_size();

    if (!segments_.empty() && !random.one_in(12)) {
        return segments_[random.below(segments_.size())];
    }
    const Range block = area.blocks[random.below(area.blocks.size())];
    const uintptr_t inside = block.begin + random.below(block.size());
    const uintptr_t choices[] = {
        0,           UINTPTR_MAX,     block.begin - page_size,
        block.begin, block.end,       block.end - 1,
        inside,      block.begin + 1, model::round_down(inside, page_size)};

    return choices[random.below(std::size(choices))];
}

void CheckedHeap::step(Random &random, size_t wanted)
{
    if (random.one_in(5)) {
        const uintptr_t segment = random_address(random);

        resize(segment, random_size(random, wanted));
    } else if (random.one_in(4) == (segments_.size() >= wanted)) {
        get(random_size(random, wanted));
    } else {
        put(random_address(random));
    }
}

void CheckedHeap::compare_totals() const
{
    const cadastre_heap_information expected = model_.information();
    cadastre_heap_information actual;

    std::memset(&actual, 0xFF, sizeof(actual));
    cadastre_heap_get_free_information(&real_, &actual);
    model::compare(actual.Free, expected.Free);
    model::compare(actual.Used, {});
    if (compares_history) {
        model::compare(actual.Stats, expected.Stats);
    }
    MUST_EQUAL(cadastre_heap_largest_free(&real_), expected.Free.largest);
}

void CheckedHeap::audit() const
{
    std::vector<model::Block> blocks;
    cadastre_heap_information information;
    cadastre_fault fault;

    if (!cadastre_heap_check(&real_, &fault)) {
        model::mismatch(__FILE__, __LINE__, fault.what, true, false);
    }
    cadastre_heap_walk(&real_, model::collect_block, &blocks);
    model::compare(blocks, model_.blocks());
    cadastre_heap_get_information(&real_, &information);
    model::compare(information.Free, model_.information().Free);
    model::compare(information.Used, model_.information().Used);
    MUST_EQUAL(cadastre_heap_capacity(&real_), model_.capacity());
    compare_totals();
}

std::vector<Range> CheckedHeap::bookkeeping() const
{
    std::vector<Range> ranges{{model::address(&real_), model::address(&real_) + sizeof(real_)}};

    for (const model::Area &area : model_.areas()) {
        for (const Range range : {area.layout.book_below, area.layout.book_above}) {
            if (range.size() != 0) {
                ranges.push_back(range);
            }
        }
    }
    return ranges;
}

Image CheckedHeap::image() const
{
    Image copy;

    for (const Range range : bookkeeping()) {
        const auto *const bytes = static_cast<const unsigned char *>(pointer(range.begin));

        copy.emplace_back(bytes, bytes + range.size());
    }
    return copy;
}

void CheckedHeap::restore(const Image &image, const model::Heap &state)
{
    auto bytes = image.begin();

    model_ = state;
    segments_ = model_.segments();
    arena_.open_bookkeeping(model_);
    for (const Range range : bookkeeping()) {
        std::memcpy(pointer(range.begin), (bytes++)->data(), range.size());
    }
}
