// The overhead formula, and the largest areas and sizes. The heap never touches its pages, so
// these areas need memory only where their bookkeeping is.
#include <gtest/gtest.h>

#include "model/expect.h"
#include "unit/checked_heap.h"

namespace
{

using model::address;
using model::pointer;

void must_be_sound(const cadastre_heap &heap)
{
    cadastre_fault fault;

    MUST_HOLD(cadastre_heap_check(&heap, &fault));
}

// Cuts an empty area that ends at `limit` into three, and puts it together again.
void use_to_the_end(cadastre_heap &heap, uintptr_t limit, uintptr_t page_size)
{
    const uintptr_t capacity = cadastre_heap_capacity(&heap);
    uintptr_t size = 0;

    for (const uintptr_t too_much : {capacity + 1, UINTPTR_MAX - page_size, UINTPTR_MAX}) {
        MUST_EQUAL(cadastre_heap_get(&heap, too_much), 0);
    }
    void *const most = cadastre_heap_get(&heap, capacity - 2 * page_size);

    MUST_EQUAL(most, limit - capacity);
    MUST_EQUAL(cadastre_heap_resize(&heap, most, UINTPTR_MAX, &size), CADASTRE_HEAP_NO_ROOM);
    MUST_EQUAL(size, capacity - 2 * page_size);
    MUST_EQUAL(cadastre_heap_get(&heap, 1), limit - 2 * page_size);
    MUST_EQUAL(cadastre_heap_get(&heap, page_size), limit - page_size);
    MUST_EQUAL(cadastre_heap_return(&heap, pointer(limit)), CADASTRE_HEAP_OUTSIDE);
    MUST_EQUAL(cadastre_heap_return(&heap, pointer(UINTPTR_MAX)), CADASTRE_HEAP_OUTSIDE);
    MUST_EQUAL(cadastre_heap_return(&heap, most), CADASTRE_HEAP_OK);
    MUST_EQUAL(cadastre_heap_return(&heap, pointer(limit - page_size)), CADASTRE_HEAP_OK);
    MUST_EQUAL(cadastre_heap_return(&heap, pointer(limit - 2 * page_size)), CADASTRE_HEAP_OK);
    MUST_EQUAL(cadastre_heap_largest_free(&heap), capacity);
    must_be_sound(heap);
}

TEST(Sizing, TheFormulaGivesTheExactLength)
{
    const model::Mapping memory(64 << 20);
    cadastre_heap heap;

    for (const uintptr_t page_size : {8, 24, 256}) {
        void *const start = pointer(model::round_up(memory.begin, page_size));

        for (uintptr_t pages = 2; pages < 200000; pages += 1 + pages / 500) {
            const uintptr_t length = pages * page_size + model::overhead(pages);

            MUST_EQUAL(cadastre_heap_init(&heap, start, length, page_size), CADASTRE_HEAP_OK);
            MUST_EQUAL(cadastre_heap_capacity(&heap), pages * page_size);
            MUST_EQUAL(cadastre_heap_init(&heap, start, length - 1, page_size), CADASTRE_HEAP_OK);
            MUST_EQUAL(cadastre_heap_capacity(&heap), (pages - 1) * page_size);
        }
    }
}

TEST(Sizing, TheRuleOfThumbSufficesAtAnyAlignment)
{
    const model::Mapping memory(64 << 20);
    Random random;
    cadastre_heap heap;

    for (int round = 0; round < 3000; round++) {
        const uintptr_t page_size = 8 * random.magnitude(64);
        const uintptr_t pages = random.magnitude(100000);
        const uintptr_t length = (pages + 1) * page_size + pages * 4 / 5 + 128;
        void *const start = pointer(memory.begin + random.below(page_size));

        MUST_EQUAL(cadastre_heap_init(&heap, start, length, page_size), CADASTRE_HEAP_OK);
        MUST_HOLD(cadastre_heap_capacity(&heap) >= pages * page_size);
    }
}

TEST(Limits, EveryTinyAreaWorksOrIsRefused)
{
    const model::Arena arena(4096);
    CheckedHeap heap(arena);

    for (const uintptr_t page_size : {0, 1, 9, 24}) {
        for (uintptr_t offset = 0; offset < 24; offset++) {
            for (uintptr_t length = 0; length < 200; length++) {
                if (heap.init(arena.origin(page_size) + offset, length, page_size)) {
                    heap.fill(1);
                    heap.drain();
                }
            }
        }
    }
    EXPECT_TRUE(heap.init(arena.begin, 8 + model::overhead(1), 8));
}

TEST(Limits, AreasThatWrapAndPagesThatCannotFitAreRefused)
{
    const model::Arena arena(4096);
    CheckedHeap heap(arena);

    EXPECT_FALSE(heap.init(0, 4096, 8));
    for (uintptr_t slack = 0; slack < 20; slack++) {
        EXPECT_FALSE(heap.init(arena.begin, UINTPTR_MAX - slack, 8));
        EXPECT_FALSE(heap.init(arena.begin, 0 - arena.begin - slack, 8));
        EXPECT_FALSE(heap.init(arena.begin, 4096, UINTPTR_MAX - slack));
        EXPECT_FALSE(heap.init(UINTPTR_MAX - 100, 90 + slack, 8));
        EXPECT_FALSE(heap.init(UINTPTR_MAX - 4000, 3990 + slack, 4096));
    }
}

TEST(Limits, TheLargestAreaWorksAndALongerOneIsRefused)
{
    const uintptr_t largest = 8 * model::most_pages;
    const model::Mapping memory(largest + 8192);
    void *const start = pointer(memory.begin);
    cadastre_heap heap;

    ASSERT_EQ(cadastre_heap_init(&heap, start, largest + 1, 8), CADASTRE_HEAP_BAD_AREA);
    ASSERT_EQ(cadastre_heap_init(&heap, start, largest, 8), CADASTRE_HEAP_OK);
    const uintptr_t capacity = cadastre_heap_capacity(&heap);

    EXPECT_LE(capacity + model::overhead(capacity / 8), largest);
    EXPECT_GT(capacity + 8 + model::overhead(capacity / 8 + 1), largest);
    use_to_the_end(heap, memory.begin + capacity, 8);

    // More memory can only be an area of its own.
    ASSERT_EQ(cadastre_heap_extend(&heap, pointer(memory.begin + largest), 8192), CADASTRE_HEAP_OK);
    EXPECT_EQ(cadastre_heap_capacity(&heap), capacity);
    EXPECT_EQ(cadastre_heap_get(&heap, capacity), start);
    EXPECT_EQ(address(cadastre_heap_get(&heap, 8)), memory.begin + largest);
}

TEST(Limits, SegmentsReachTheTopOfTheAddressSpace)
{
    const model::Mapping books(8 << 20);
    // The lower area is one page, and the upper one all the pages above the mapping but the last.
    const uintptr_t page_size = model::round_down(books.begin / 2, 8);
    const uintptr_t limit = model::round_down(UINTPTR_MAX, page_size);
    const uintptr_t upper = books.begin + 8192;
    cadastre_heap heap;

    ASSERT_EQ(cadastre_heap_init(&heap, pointer(8), books.begin + 4096, page_size),
              CADASTRE_HEAP_OK);
    ASSERT_EQ(address(cadastre_heap_get(&heap, 1)), page_size);
    ASSERT_LT(model::overhead(limit / page_size), books.end - upper);
    ASSERT_EQ(cadastre_heap_extend(&heap, pointer(upper), limit - upper), CADASTRE_HEAP_OK);
    ASSERT_EQ(cadastre_heap_capacity(&heap), limit - 3 * page_size);
    use_to_the_end(heap, limit, page_size);
}

} // namespace
