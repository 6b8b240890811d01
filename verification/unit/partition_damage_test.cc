// Damage to a partition's bookkeeping and to its free buffers.
#include <cadastre/inspect.h>
#include <gtest/gtest.h>
#include <rtems.h>
#include <sanitizer/asan_interface.h>

#include <cstring>

#include "model/expect.h"
#include "model/partition_model.h"
#include "unit/checked_heap.h"
#include "unit/partition_probe.h"

namespace
{

using model::pointer;
using model::Range;

constexpr uintptr_t buffer_size = 48;
constexpr uintptr_t buffers = 40;

class PartitionDamage : public testing::Test
{
  protected:
    void SetUp() override
    {
        MUST_EQUAL(rtems_partition_create(1, pointer(arena.begin), buffers * buffer_size,
                                          buffer_size, RTEMS_DEFAULT_ATTRIBUTES, &id),
                   RTEMS_SUCCESSFUL);
    }

    void TearDown() override
    {
        hold(0);
        MUST_EQUAL(rtems_partition_delete(id), RTEMS_SUCCESSFUL);
    }

    void get()
    {
        void *buffer = nullptr;
        const uintptr_t expected = partition.get();

        MUST_EQUAL(rtems_partition_get_buffer(id, &buffer),
                   expected != 0 ? RTEMS_SUCCESSFUL : RTEMS_UNSATISFIED);
        MUST_EQUAL(buffer, expected);
    }

    void put_any()
    {
        const uintptr_t buffer = arena.begin + buffer_size * random.below(buffers + 1);
        const bool accepted = partition.put(buffer) == model::Partition::accepted;

        MUST_EQUAL(rtems_partition_return_buffer(id, pointer(buffer)),
                   accepted ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ADDRESS);
    }

    void hold(size_t count)
    {
        while (partition.held().size() != count) {
            partition.held().size() < count ? get() : put_any();
        }
    }

    // The neighbours in the workspace are poisoned meanwhile, as the buffers always are.
    rtems_status_code check(const partition_places &places, cadastre_fault *fault) const
    {
        ASAN_POISON_MEMORY_REGION(pointer(places.links_end), 4096);
        ASAN_UNPOISON_MEMORY_REGION(pointer(places.object), places.control_end - places.object);
        const rtems_status_code status = cadastre_partition_check(id, fault);

        ASAN_UNPOISON_MEMORY_REGION(pointer(places.links_end), 4096);
        return status;
    }

    // True if the check reports the flip; otherwise the partition must go on as the model does.
    bool is_reported(const partition_places &places, uintptr_t byte, unsigned bit)
    {
        auto *const target = static_cast<unsigned char *>(pointer(byte));
        cadastre_fault fault{};

        *target ^= 1U << bit;
        if (check(places, &fault) == RTEMS_INTERNAL_ERROR) {
            const uintptr_t where = model::address(fault.where);

            MUST_HOLD(fault.what != nullptr);
            MUST_HOLD((Range{places.object, places.control_end}.holds(where) ||
                       Range{places.links, places.links_end}.holds(where)));
            *target ^= 1U << bit;
            return true;
        }
        const size_t held = partition.held().size();

        for (const size_t count : {size_t{0}, buffers, size_t{0}, held}) {
            hold(count);
            MUST_EQUAL(check(places, &fault), RTEMS_SUCCESSFUL);
        }
        return false;
    }

    const model::Arena arena{4096};
    model::Partition partition{arena.begin, buffers *buffer_size, buffer_size};
    Random random;
    rtems_id id = 0;
};

TEST_F(PartitionDamage, EveryFlipIsReportedOrHarmless)
{
    const partition_places places = partition_probe(id);
    int reported = 0;
    int harmless = 0;

    for (const size_t held : {buffers, buffers - 1, buffers / 2, size_t{1}, size_t{0}}) {
        hold(held);
        for (const Range range :
             {Range{places.control, places.control_end}, Range{places.links, places.links_end}}) {
            for (uintptr_t bit = 0; bit < 8 * range.size(); bit++) {
                (is_reported(places, range.begin + bit / 8, bit % 8) ? reported : harmless)++;
            }
        }
    }
    RecordProperty("reported", reported);
    RecordProperty("harmless", harmless);
}

TEST_F(PartitionDamage, AFlippedLinkNeverHandsOutAStrayOrHeldBuffer)
{
    const partition_places places = partition_probe(id);
    const size_t links_size = places.links_end - places.links;
    auto *const links = static_cast<unsigned char *>(pointer(places.links));
    auto *const control = static_cast<unsigned char *>(pointer(places.control));

    hold(buffers);
    hold(buffers / 2);
    const std::vector<unsigned char> sound_links(links, links + links_size);
    const std::vector<unsigned char> sound_control(control,
                                                   control + (places.control_end - places.control));

    for (size_t bit = 0; bit < 8 * links_size; bit++) {
        std::set<uintptr_t> free(partition.free().begin(), partition.free().end());
        void *buffer = nullptr;

        links[bit / 8] ^= 1U << (bit % 8);
        while (rtems_partition_get_buffer(id, &buffer) == RTEMS_SUCCESSFUL) {
            MUST_EQUAL(free.erase(model::address(buffer)), 1);
        }
        std::memcpy(links, sound_links.data(), links_size);
        std::memcpy(control, sound_control.data(), sound_control.size());
    }
}

TEST_F(PartitionDamage, WritesIntoFreeBuffersMisleadNothing)
{
    cadastre_fault fault{};

    for (int step = 0; step < 20000; step++) {
        // What would mislead a list in the buffers: the address or number of any buffer, or noise.
        const uintptr_t index = random.below(buffers + 2);
        const uintptr_t lures[] = {arena.begin + index * buffer_size, index,
                                   random.below(UINTPTR_MAX)};
        const uintptr_t lure = lures[random.below(3)];

        for (const uintptr_t buffer : partition.free()) {
            ASAN_UNPOISON_MEMORY_REGION(pointer(buffer), buffer_size);
            std::fill_n(static_cast<uintptr_t *>(pointer(buffer)), buffer_size / sizeof(lure),
                        lure);
        }
        arena.close();
        random.one_in(3) ? get() : put_any();
        MUST_EQUAL(cadastre_partition_check(id, &fault), RTEMS_SUCCESSFUL);
    }
}

} // namespace
