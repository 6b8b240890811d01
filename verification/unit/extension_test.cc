// What users may rely on when they extend a heap. CheckedHeap compares all else with the model.
#include <gtest/gtest.h>

#include "model/expect.h"
#include "unit/checked_heap.h"

namespace
{

class Extension : public testing::Test
{
  protected:
    // An area that starts at `start` and has not one free page.
    void make_full(uintptr_t length, uintptr_t page_size)
    {
        MUST_HOLD(heap.init(start, length, page_size));
        heap.fill(length / 20);
    }

    const model::Arena arena{1 << 20};
    const uintptr_t start = arena.origin(3 * 4096) + 24 * 4096;
    CheckedHeap heap{arena};
};

TEST_F(Extension, APieceAboveAFullAreaMergesIfItAddsAPage)
{
    for (uintptr_t length = 64; length < 3000; length += 13) {
        make_full(8192, 24);
        ASSERT_TRUE(heap.extend(start + 8192, length));
        ASSERT_EQ(heap.areas(), 1U);
        heap.drain();
    }
}

TEST_F(Extension, ASmallPieceBelowAFullAreaMerges)
{
    for (const uintptr_t page_size : {8, 16, 24, 32, 256}) {
        for (uintptr_t length = 96 + page_size; length < 5000; length += 61) {
            make_full(8192, page_size);
            ASSERT_TRUE(heap.extend(start - length, length));
            ASSERT_EQ(heap.areas(), 1U) << page_size << " " << length;
            heap.drain();
        }
    }
}

TEST_F(Extension, APieceBelowMergesIfItCanHoldAllTheBookkeeping)
{
    for (const uintptr_t length : {20000, 100000, 500000}) {
        const uintptr_t piece = model::overhead(length / 8 * 9 / 8) + 16;

        make_full(length, 8);
        ASSERT_TRUE(heap.extend(start - piece, piece));
        EXPECT_EQ(heap.areas(), 1U);
    }
}

TEST_F(Extension, AGapBetweenFullAreasJoinsThemAtEveryShift)
{
    for (uintptr_t gap = 8; gap <= 8 * 70; gap += 8) {
        make_full(4096, 8);
        ASSERT_TRUE(heap.extend(start + 4096 + gap, 4096));
        heap.fill(300);
        ASSERT_EQ(heap.areas(), 2U);
        ASSERT_TRUE(heap.extend(start + 4096, gap));
        // The books must fit where the upper one was, and below the first segment.
        ASSERT_TRUE(heap.extend(start + 8192 + gap, 1024));
        ASSERT_EQ(heap.areas(), 1U);
        heap.drain();
    }
}

TEST_F(Extension, AreasThatHadNoRoomMergeAtALaterExtension)
{
    make_full(500000, 8);
    ASSERT_TRUE(heap.extend(start - 4000, 4000));
    ASSERT_EQ(heap.areas(), 2U);
    heap.drain();
    ASSERT_TRUE(heap.extend(start + 600000, 1000));
    ASSERT_EQ(heap.areas(), 2U);
    EXPECT_LT(heap.get(heap.model().capacity()), start);
}

TEST_F(Extension, MemoryOfNoUseIsRefused)
{
    const model::Range pieces[] = {
        {0, 4096},
        {start - 100, start + 1},
        {start + 8191, start + 20000},
        {start + 100, start + 4000},
        {start - 4096, start + 20000},
        {start + 8192, start + 8192},
        {start + 8192, start + 8193},
        {start - 1, start},
        {start + 10000, start + 10100},
        {start + 10000, start + 9999},
        {start + 10000, 0},
    };

    make_full(8192, 32);
    for (const model::Range piece : pieces) {
        EXPECT_FALSE(heap.extend(piece.begin, piece.size())) << piece.begin - start;
    }
    make_full(8192 + 512, 4096);
    EXPECT_FALSE(heap.extend(start + 8192 + 512, 512));
}

TEST_F(Extension, TheBookOfASeparateAreaTakesTheSideThatCostsNoPage)
{
    make_full(8192, 4096);
    ASSERT_TRUE(heap.extend(start + 4 * 4096 - 200, 4096 + 200));
    EXPECT_EQ(heap.get(4096), start + 4 * 4096);
}

} // namespace
