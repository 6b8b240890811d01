// Damaged bookkeeping. All other memory of the arena is poisoned while the check runs.
#include <gtest/gtest.h>

#include <algorithm>

#include "model/expect.h"
#include "unit/checked_heap.h"

namespace
{

using model::Range;

void flip(uintptr_t byte, unsigned bit)
{
    *static_cast<unsigned char *>(model::pointer(byte)) ^= 1U << bit;
}

class HeapDamage : public testing::Test
{
  protected:
    void make_busy(size_t wanted)
    {
        for (size_t step = 0; step < 20 * wanted; step++) {
            heap.step(random, wanted);
        }
    }

    // Three areas, one of them with its bookkeeping at both ends.
    void make_several_areas()
    {
        const uintptr_t start = arena.origin(24) + 4800;

        MUST_HOLD(heap.init(start, 9001, 24));
        heap.fill(500);
        MUST_HOLD(heap.extend(start - 2003, 2003));
        MUST_HOLD(heap.model().areas()[0].layout.book_below.size() != 0);
        MUST_HOLD(heap.extend(start + 10000, 200));
        MUST_HOLD(heap.extend(start + 20000, 12000));
        make_busy(30);
    }

    // The place that the check names, or 0 if it finds nothing.
    uintptr_t check() const
    {
        cadastre_fault fault{};

        if (cadastre_heap_check(heap.real(), &fault)) {
            return 0;
        }
        const std::vector<Range> ranges = heap.bookkeeping();
        const uintptr_t where = model::address(fault.where);

        MUST_HOLD(fault.what != nullptr);
        MUST_HOLD(std::any_of(ranges.begin(), ranges.end(),
                              [&](Range range) { return range.holds(where); }));
        return where;
    }

    // Harmless: the heap goes on as the model does, until every block has been returned. It is
    // extended in a run of its own, since a merge would rewrite the damaged word.
    void prove_harmless()
    {
        const Image damaged = heap.image();
        const model::Heap state = heap.model();

        heap.audit();
        for (int step = 0; step < 40; step++) {
            heap.step(random, 30);
        }
        heap.drain();
        heap.restore(damaged, state);
        for (const model::Area &area : state.areas()) {
            heap.extend(area.memory.begin - 64, 64);
            heap.extend(area.memory.end, 64);
        }
    }

    void flip_every_bit()
    {
        const Image sound = heap.image();
        const model::Heap state = heap.model();
        const std::vector<Range> ranges = heap.bookkeeping();
        int reported = 0;
        int harmless = 0;

        for (const Range range : ranges) {
            for (uintptr_t bit = 0; bit < 8 * range.size(); bit++) {
                flip(range.begin + bit / 8, bit % 8);
                if (check() != 0) {
                    reported++;
                    flip(range.begin + bit / 8, bit % 8);
                } else {
                    harmless++;
                    // The counters of past calls may be off, and they are in the control block.
                    heap.compares_history = range.begin != ranges[0].begin;
                    prove_harmless();
                    heap.restore(sound, state);
                }
            }
        }
        EXPECT_TRUE(heap.image() == sound);
        RecordProperty("reported", reported);
        RecordProperty("harmless", harmless);
    }

    const model::Arena arena{1 << 16};
    CheckedHeap heap{arena};
    Random random;
};

TEST_F(HeapDamage, EveryFlipInOneAreaIsReportedOrHarmless)
{
    ASSERT_TRUE(heap.init(arena.begin + 4096, 16000, 8));
    make_busy(60);
    flip_every_bit();
}

TEST_F(HeapDamage, EveryFlipInSeveralAreasIsReportedOrHarmless)
{
    make_several_areas();
    flip_every_bit();
}

TEST_F(HeapDamage, TheCheckStaysInsideWhateverTheBookkeepingHolds)
{
    make_several_areas();
    const Image sound = heap.image();
    const model::Heap state = heap.model();
    const std::vector<Range> ranges = heap.bookkeeping();
    int reported = 0;

    for (int round = 0; round < 10000; round++) {
        const size_t index = random.below(ranges.size());
        const uintptr_t offset = random.below(ranges[index].size());
        const uintptr_t length = random.magnitude(ranges[index].size() - offset);
        auto *const bytes = static_cast<unsigned char *>(model::pointer(ranges[index].begin));
        const uintptr_t kind = random.below(3);

        for (uintptr_t byte = offset; byte < offset + length; byte++) {
            bytes[byte] = (kind == 0) ? 0 : (kind == 1) ? 0xFF : random.below(256);
        }
        reported += check() != 0;
        heap.restore(sound, state);
    }
    EXPECT_GT(reported, 5000);
}

TEST_F(HeapDamage, TheFirstFaultIsNamed)
{
    const uintptr_t pages = 1000;
    const uintptr_t descriptor = arena.begin + 8 * pages;
    const uintptr_t chunks = descriptor + model::overhead(pages, model::descriptor);
    const uintptr_t tree = chunks + model::overhead(pages, model::chunks);
    const struct {
        uintptr_t byte;
        unsigned bit;
        const char *what;
        uintptr_t where;
    } flips[] = {
        // Each stays, and comes earlier in the check than those before it.
        {chunks, 5, "the blocks do not match their counters", model::address(&heap.real()->stats)},
        {tree + 4 * 20, 0, "a node of the search tree is wrong", tree + 4 * 20},
        {chunks + 16 * 9 + 4, 3, "the free marks do not match the blocks", chunks + 16 * 9},
        {chunks + 16 * 3 + 12, 0, "a block's link to its start is wrong", chunks + 16 * 3 + 12},
        {chunks + 8, 0, "a block's link to its end is wrong", chunks + 8},
        {chunks, 0, "no block starts at the first page", chunks},
        {descriptor + 1, 0, "an area's descriptor is damaged", descriptor},
        {model::address(heap.real()), 3, "the heap's control block is damaged",
         model::address(heap.real())},
    };

    ASSERT_TRUE(heap.init(arena.begin, 8 * pages + model::overhead(pages), 8));
    heap.get(8 * 10);
    heap.get(8 * 90);
    for (const auto &damage : flips) {
        cadastre_fault fault{"", nullptr};

        flip(damage.byte, damage.bit);
        EXPECT_FALSE(cadastre_heap_check(heap.real(), &fault));
        EXPECT_STREQ(fault.what, damage.what);
        EXPECT_EQ(model::address(fault.where), damage.where) << damage.what;
    }
}

TEST_F(HeapDamage, AnExtensionDoesNotHideADamagedDescriptor)
{
    const model::Mapping memory(8192);
    cadastre_heap bare;
    cadastre_fault fault{};

    ASSERT_EQ(cadastre_heap_init(&bare, model::pointer(memory.begin), 1024, 8), CADASTRE_HEAP_OK);
    flip(model::address(bare.areas) + sizeof(void *), 4);
    ASSERT_EQ(cadastre_heap_extend(&bare, model::pointer(memory.begin + 4096), 1024),
              CADASTRE_HEAP_OK);
    EXPECT_FALSE(cadastre_heap_check(&bare, &fault));
    EXPECT_EQ(fault.where, bare.areas);
}

} // namespace
