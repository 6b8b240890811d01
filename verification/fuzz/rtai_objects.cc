// RTAI's named blocks and circular buffers.
#include <rtai_scb.h>

#include <algorithm>
#include <string>

#include "fuzz/subjects.h"

namespace
{

class NamedBlocks : public Subject
{
  public:
    ~NamedBlocks() override
    {
        for (unsigned long name = 0; name < std::size(blocks_); name++) {
            while (blocks_[name].references > 0) {
                put(name);
            }
        }
    }

    void step(Input &input) override
    {
        const unsigned long name = input.below(std::size(blocks_));

        input.flag() ? get(name, input) : put(name);
    }

  private:
    struct Block {
        model::Range memory;
        int references;
    };

    void get(unsigned long name, Input &input)
    {
        const int size = int(input.magnitude(14)) - 1;
        const int method = int(input.below(5));
        const auto *const start = static_cast<const char *>(rt_shm_alloc(name, size, method));
        Block &block = blocks_[name];

        MUST_EQUAL(start != nullptr, block.references > 0 || (size > 0 && method <= USE_GFP_DMA));
        if (start != nullptr && block.references++ == 0) {
            const uintptr_t rounded = model::round_up(size, 4096);

            block.memory = {model::address(start), model::address(start) + rounded};
            MUST_EQUAL(block.memory.begin % 4096, 0);
            MUST_HOLD(std::string_view(start, rounded) == std::string(rounded, 0));
            model::paint(block.memory);
        }
        MUST_HOLD(start == nullptr || model::address(start) == block.memory.begin);
    }

    void put(unsigned long name)
    {
        Block &block = blocks_[name];

        model::verify_paint(block.memory);
        MUST_EQUAL(rt_shm_free(name), block.memory.size());
        if (block.references > 0 && --block.references == 0) {
            block.memory = {};
        }
    }

    Block blocks_[3]{};
};

class Ring : public Subject
{
  public:
    ~Ring() override
    {
        remove();
    }

    void step(Input &input) override
    {
        if (ring_ == nullptr) {
            return create(input);
        }
        const size_t edges[] = {waiting_.size(), waiting_.size() + 1, room(),
                                room() + 1,      capacity_,           capacity_ + 1};
        const size_t size = input.flag() ? input.among(edges) : input.magnitude(7);
        const uintptr_t choice = input.below(32);

        if (choice == 0) {
            return remove();
        }
        if (choice == 1) {
            rt_scb_reset(ring_);
            waiting_.clear();
        } else if (choice <= 16) {
            write(size, choice <= 6);
        } else {
            read(size, choice <= 20);
        }
        MUST_EQUAL(rt_scb_avbs(ring_), waiting_.size());
        MUST_EQUAL(rt_scb_bytes(ring_), waiting_.size());
        MUST_EQUAL(rt_scb_frbs(ring_), room());
    }

  private:
    static constexpr unsigned long name = 100;

    size_t room() const
    {
        return capacity_ - waiting_.size();
    }

    void create(Input &input)
    {
        capacity_ = input.magnitude(9);
        waiting_.clear();
        own_memory_ =
            std::vector<char>(input.below(4) == 3 ? 0 : capacity_ + CADASTRE_SCB_HEADER_SIZE);
        ring_ = own_memory_.empty() ? rt_scb_init(name, int(capacity_), USE_VMALLOC)
                                    : rt_scb_init(name, int(own_memory_.size()),
                                                  model::address(own_memory_.data()));
        MUST_EQUAL(ring_ != nullptr, capacity_ != 0);
    }

    void remove()
    {
        if (ring_ != nullptr) {
            MUST_EQUAL(rt_scb_delete(name), own_memory_.empty() ? 4096 : 0);
            ring_ = nullptr;
        }
    }

    void write(size_t size, bool overwrites)
    {
        std::vector<char> message(size);
        const bool fits = size <= (overwrites ? capacity_ : room());

        std::generate(message.begin(), message.end(), [&] { return char(serial_++ % 251); });
        MUST_EQUAL((overwrites ? rt_scb_ovrwr : rt_scb_put)(ring_, message.data(), int(size)),
                   fits ? 0 : size);
        if (fits) {
            waiting_.append(message.begin(), message.end());
            waiting_.erase(0, waiting_.size() - std::min(waiting_.size(), capacity_));
        }
    }

    void read(size_t size, bool peeks)
    {
        std::vector<char> message(size);
        const bool has_enough = size <= waiting_.size();

        MUST_EQUAL((peeks ? rt_scb_evdrp : rt_scb_get)(ring_, message.data(), int(size)),
                   has_enough ? 0 : size);
        if (has_enough) {
            MUST_HOLD(std::equal(message.begin(), message.end(), waiting_.begin()));
            waiting_.erase(0, peeks ? 0 : size);
        }
    }

    void *ring_ = nullptr;
    size_t capacity_ = 0;
    std::vector<char> own_memory_;
    std::string waiting_;
    unsigned serial_ = 0;
};

} // namespace

std::unique_ptr<Subject> make_named_blocks()
{
    return std::make_unique<NamedBlocks>();
}

std::unique_ptr<Subject> make_ring()
{
    return std::make_unique<Ring>();
}
