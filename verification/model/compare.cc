#include "model/compare.h"

#include "model/expect.h"

namespace model
{

void compare(const cadastre_heap_blocks &actual, const cadastre_heap_blocks &expected)
{
    MUST_EQUAL(actual.number, expected.number);
    MUST_EQUAL(actual.largest, expected.largest);
    MUST_EQUAL(actual.total, expected.total);
}

void compare(const cadastre_heap_statistics &actual, const cadastre_heap_statistics &expected)
{
    MUST_EQUAL(actual.lifetime_allocated, expected.lifetime_allocated);
    MUST_EQUAL(actual.lifetime_freed, expected.lifetime_freed);
    MUST_EQUAL(actual.size, expected.size);
    MUST_EQUAL(actual.free_size, expected.free_size);
    MUST_EQUAL(actual.min_free_size, expected.min_free_size);
    MUST_EQUAL(actual.free_blocks, expected.free_blocks);
    MUST_EQUAL(actual.max_free_blocks, expected.max_free_blocks);
    MUST_EQUAL(actual.used_blocks, expected.used_blocks);
    MUST_EQUAL(actual.max_search, expected.max_search);
    MUST_EQUAL(actual.searches, expected.searches);
    MUST_EQUAL(actual.allocs, expected.allocs);
    MUST_EQUAL(actual.failed_allocs, expected.failed_allocs);
    MUST_EQUAL(actual.frees, expected.frees);
    MUST_EQUAL(actual.resizes, expected.resizes);
}

void compare(const std::vector<Block> &actual, const std::vector<Block> &expected)
{
    MUST_EQUAL(actual.size(), expected.size());
    for (size_t index = 0; index < actual.size(); index++) {
        MUST_EQUAL(actual[index].begin, expected[index].begin);
        MUST_EQUAL(actual[index].end, expected[index].end);
        MUST_EQUAL(actual[index].used, expected[index].used);
    }
}

bool collect_block(void *start, uintptr_t size, bool used, void *blocks)
{
    const auto begin = reinterpret_cast<uintptr_t>(start);

    static_cast<std::vector<Block> *>(blocks)->push_back({{begin, begin + size}, used});
    return true;
}

} // namespace model
