// Random operations, held against the naive model.
#include <gtest/gtest.h>

#include <bitset>
#include <optional>

#include "model/expect.h"
#include "unit/checked_heap.h"

namespace
{

constexpr uintptr_t arena_size = 1 << 20;

// How often each kind of situation came up, so that the run cannot go hollow unnoticed.
struct Seen {
    size_t operations = 0;
    size_t heaps = 0;
    size_t tiny_heaps = 0;
    size_t odd_pages = 0;
    size_t merges_above = 0;
    size_t merges_below = 0;
    size_t merges_between = 0;
    size_t divided_books = 0;
    size_t separate_areas = 0;
    size_t refusals = 0;
};

uintptr_t random_page_size(Random &random)
{
    return random.one_in(2) ? uintptr_t{8} << random.below(4) : random.magnitude(600) - 1;
}

// Next to an area, across a gap between two, apart from all, or overlapping.
model::Range random_piece(Random &random, const model::Heap &heap, model::Range bounds)
{
    const std::vector<model::Area> &areas = heap.areas();
    const size_t index = random.below(areas.size());
    const model::Range memory = areas[index].memory;
    const uintptr_t length = random.magnitude(random.one_in(4) ? 1000 * heap.page_size() : 4000);
    const uintptr_t gap = random.one_in(3) ? random.magnitude(3000) - 2 : 0;
    model::Range piece{memory.end + gap, memory.end + gap + length};

    if (random.one_in(2)) {
        piece = {memory.begin - gap - length, memory.begin - gap};
    } else if (index + 1 < areas.size() && random.one_in(2)) {
        piece = {memory.end, areas[index + 1].memory.begin};
    }
    return bounds.holds(piece.begin) && bounds.holds(piece.end) ? piece : memory;
}

// The manual's promise, which does not rest on the model's merge rule: a piece that touches one
// area, and could hold the bookkeeping of both and a page, merges with it.
std::optional<model::Range> promised_merge(const model::Heap &heap, model::Range piece)
{
    std::vector<model::Range> touched;

    for (const model::Area &area : heap.areas()) {
        if (area.memory.overlaps(piece)) {
            return {};
        }
        if (area.memory.end == piece.begin || area.memory.begin == piece.end) {
            touched.push_back(area.memory);
        }
    }
    if (touched.size() != 1) {
        return {};
    }
    const model::Range both{std::min(piece.begin, touched[0].begin),
                            std::max(piece.end, touched[0].end)};
    const uintptr_t enough = model::overhead(both.size() / heap.page_size()) + heap.page_size() + 7;

    return piece.size() >= enough ? std::optional(both) : std::nullopt;
}

void extend_randomly(CheckedHeap &heap, Random &random, model::Range bounds, Seen &seen)
{
    const model::Range piece = random_piece(random, heap.model(), bounds);
    const bool is_busy = heap.model().information().Used.number > 0;
    const std::optional<model::Range> promised = promised_merge(heap.model(), piece);

    if (!heap.extend(piece.begin, piece.size())) {
        MUST_HOLD(!promised);
        seen.refusals++;
        return;
    }
    for (const model::Area &area : heap.model().areas()) {
        if (promised && area.memory.holds(promised->begin)) {
            MUST_HOLD(area.memory.end >= promised->end);
        }
        if (is_busy && area.memory.holds(piece.begin)) {
            const bool lower = area.memory.begin < piece.begin;
            const bool upper = area.memory.end > piece.end;

            (lower ? (upper ? seen.merges_between : seen.merges_above)
                   : (upper ? seen.merges_below : seen.separate_areas))++;
            seen.divided_books +=
                area.layout.book_below.size() != 0 && area.layout.book_above.size() != 0;
        }
    }
}

void live_one_life(const model::Arena &arena, Random &random, Seen &seen)
{
    const uintptr_t page_size = random_page_size(random);
    const uintptr_t origin = arena.origin(page_size);
    const model::Range bounds{origin, origin + arena_size - 1024};
    const uintptr_t length = random.one_in(4) ? random.below(400) : random.magnitude(300000);
    CheckedHeap heap(arena);

    if (!heap.init(origin + arena_size / 3 + random.below(1024), length, page_size)) {
        return;
    }
    seen.heaps++;
    seen.tiny_heaps += heap.model().capacity() <= 8 * heap.model().page_size();
    seen.odd_pages += std::bitset<64>(heap.model().page_size()).count() > 1;
    for (uintptr_t phases = random.magnitude(30); phases > 0; phases--) {
        const size_t wanted = random.magnitude(200);

        for (uintptr_t steps = random.magnitude(4 * wanted); steps > 0; steps--) {
            heap.step(random, wanted);
            seen.operations++;
        }
        heap.audit();
        // Segments at the very ends of an area are what a merge finds hardest.
        for (uintptr_t gets = random.one_in(3) ? 20 : 0; gets > 0; gets--) {
            heap.get(cadastre_heap_largest_free(heap.real()));
            seen.operations++;
        }
        extend_randomly(heap, random, bounds, seen);
        seen.operations++;
    }
    heap.drain();
}

TEST(FirstFit, AMillionOperationsMatchTheModel)
{
    const model::Arena arena(arena_size);
    Random random;
    Seen seen;

    while (seen.operations < 1000000) {
        live_one_life(arena, random, seen);
    }
    const std::pair<const char *, size_t> figures[] = {
        {"operations", seen.operations},         {"heaps", seen.heaps},
        {"tiny_heaps", seen.tiny_heaps},         {"odd_page_sizes", seen.odd_pages},
        {"merges_above", seen.merges_above},     {"merges_below", seen.merges_below},
        {"merges_between", seen.merges_between}, {"divided_books", seen.divided_books},
        {"separate_areas", seen.separate_areas}, {"refused_extensions", seen.refusals}};

    for (const auto &[name, count] : figures) {
        RecordProperty(name, int(count));
        EXPECT_GE(count, 50U) << name;
    }
}

TEST(FirstFit, ThousandsOfBlocksUnderADeepTreeMatchTheModel)
{
    const model::Arena arena(4 << 20);
    CheckedHeap heap(arena);
    Random random;

    ASSERT_TRUE(heap.init(arena.begin, arena.size(), 8));
    for (int step = 0; step < 12000; step++) {
        heap.step(random, 2000);
    }
    EXPECT_GE(heap.model().blocks().size(), 1000U);
    heap.audit();
}

TEST(Walk, EndsWhenTheVisitorSaysSo)
{
    const model::Arena arena(8192);
    CheckedHeap heap(arena);
    const auto count_down = [](void *, uintptr_t, bool, void *left) {
        return --*static_cast<int *>(left) > 0;
    };

    ASSERT_TRUE(heap.init(arena.begin, 1024, 64));
    ASSERT_TRUE(heap.extend(arena.begin + 4096, 1024));
    heap.fill(256);
    for (int visits = 1; visits <= int(heap.model().blocks().size()); visits++) {
        int left = visits;

        cadastre_heap_walk(heap.real(), count_down, &left);
        EXPECT_EQ(left, 0);
    }
}

} // namespace
