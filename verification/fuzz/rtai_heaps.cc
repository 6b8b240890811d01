// RTAI's private heaps, and its group and global heaps with their named chunks.
#include <rtai_shm.h>
#include <sanitizer/asan_interface.h>

#include <algorithm>
#include <map>

#include "fuzz/subjects.h"

// Small, so that the fuzzer reaches both limits.
extern "C" const cadastre_rtai_configuration cadastre_rtai_limits = {16384, 8};

namespace
{

using model::address;
using model::pointer;

constexpr uintptr_t grain = 16;

class Rtheap : public Subject
{
  public:
    explicit Rtheap(const model::Arena &arena) : arena_(arena) {}
    ~Rtheap() override
    {
        destroy();
    }

    void step(Input &input) override
    {
        if (size_ == 0) {
            return create(input);
        }
        const uintptr_t choice = input.below(16);

        if (choice == 0) {
            destroy();
        } else if (choice <= 5 && !extents_.empty()) {
            put(input.address_in(extents_[input.below(extents_.size())]));
        } else {
            const uintptr_t size = input.size_for(blank_);

            get(size, input.flag());
        }
    }

  private:
    // An extent begins with a link and a cadastre_heap, at a multiple of the grain.
    static bool format(model::Heap &heap, uintptr_t start, uintptr_t size)
    {
        const uintptr_t first =
            model::round_up(start, grain) + sizeof(void *) + sizeof(cadastre_heap);

        return first < start + size &&
               heap.init(first, start + size - first, grain) == CADASTRE_HEAP_OK;
    }

    void create(Input &input)
    {
        const uintptr_t page_size = input.below(8) == 7 ? input.below(20) : 8U << input.below(6);
        const uintptr_t size = input.below(40) * page_size + (input.below(8) == 7);

        grows_ = input.flag();
        const uintptr_t start = arena_.begin + (grows_ ? 0 : input.below(32));
        const bool valid = page_size >= 8 && (page_size & (page_size - 1)) == 0 &&
                           size % page_size == 0 && format(blank_, start, size);

        arena_.close();
        ASAN_UNPOISON_MEMORY_REGION(pointer(start), size);
        MUST_EQUAL(rtheap_init(&heap_, grows_ ? nullptr : pointer(start), size, page_size, 0),
                   valid ? 0 : RTHEAP_PARAM);
        if (valid) {
            size_ = size;
            unseen_ = grows_;
            extents_.assign(grows_ ? 0 : 1, blank_);
        }
    }

    void destroy()
    {
        if (size_ != 0) {
            for (const model::Heap &extent : extents_) {
                for (const uintptr_t block : extent.segments()) {
                    put(block);
                }
            }
            rtheap_destroy(&heap_, 0);
            MUST_EQUAL(rtheap_alloc(&heap_, 1, RTHEAP_EXTEND), 0);
            size_ = 0;
        }
    }

    void get(uintptr_t size, bool may_grow)
    {
        const uintptr_t block = address(rtheap_alloc(&heap_, size, may_grow ? RTHEAP_EXTEND : 0));
        uintptr_t expected = 0;

        for (size_t index = 0; expected == 0 && index < extents_.size(); index++) {
            expected = extents_[index].get(size);
        }
        if (expected == 0 && size != 0 && size <= blank_.capacity() &&
            (unseen_ || (grows_ && may_grow))) {
            // The system chooses where an extent is, and its first block gives that away.
            MUST_HOLD(block != 0 &&
                      format(extents_.emplace_back(), model::round_down(block, 4096), size_));
            expected = extents_.back().get(size);
            unseen_ = false;
        }
        MUST_EQUAL(block, expected);
        if (block != 0) {
            model::paint({block, block + model::round_up(size, grain)});
        }
    }

    void put(uintptr_t block)
    {
        uintptr_t size = 0;

        for (model::Heap &extent : extents_) {
            extent.segment_size(block, &size);
            extent.put(block);
        }
        model::verify_paint({block, block + size});
        MUST_EQUAL(rtheap_free(&heap_, pointer(block)), size != 0 ? 0 : RTHEAP_PARAM);
    }

    const model::Arena &arena_;
    rtheap_t heap_{};
    model::Heap blank_;
    std::vector<model::Heap> extents_;
    uintptr_t size_ = 0;
    bool grows_ = false;
    bool unseen_ = false; // the first extent exists, but its address is not known yet
};

class SharedHeap : public Subject
{
  public:
    explicit SharedHeap(bool global) : global_(global), name_(global ? GLOBAL_HEAP_ID : 200) {}

    ~SharedHeap() override
    {
        while (opens_ > 0) {
            close();
        }
    }

    void step(Input &input) override
    {
        const uintptr_t choice = opens_ == 0 ? 0 : input.below(32);

        if (choice == 0) {
            open(input);
        } else if (choice == 1) {
            close();
        } else if (choice <= 6) {
            put(input.address_in(heap_));
        } else if (choice <= 12) {
            put_named(input.address_in(heap_));
        } else if (choice <= 22) {
            const int size = int(input.size_for(heap_));

            get_named(input.below(12), size);
        } else {
            const int size = int(input.size_for(heap_));

            expect_chunk(global_ ? rt_malloc(size) : rt_halloc(size), size, false);
        }
    }

  private:
    struct Named {
        uintptr_t chunk;
        int references;
    };

    void open(Input &input)
    {
        const int size = global_ ? cadastre_rtai_limits.global_heap_size : input.below(12000) - 100;
        const uintptr_t start =
            address(global_ ? rt_global_heap_open() : rt_heap_open(name_, size, USE_VMALLOC));

        MUST_EQUAL(start != 0, opens_ > 0 || size > 0);
        if (start != 0 && opens_++ == 0) {
            heap_.init_with_pages({start, start + model::round_up(size, 4096)}, grain);
            names_.clear();
        }
        MUST_HOLD(start == 0 || start == heap_.areas()[0].memory.begin);
    }

    void close()
    {
        MUST_HOLD(cadastre_rtai_heap_check(name_));
        MUST_EQUAL(rt_heap_close(name_, nullptr), heap_.capacity());
        opens_--;
    }

    bool expect_chunk(const void *chunk, int size, bool zeroed)
    {
        const auto *const bytes = static_cast<const char *>(chunk);

        MUST_EQUAL(chunk, heap_.get(std::max(size, 0)));
        if (chunk != nullptr) {
            MUST_HOLD(!zeroed || std::count(bytes, bytes + size, 0) == size);
            model::paint({address(chunk), address(chunk) + model::round_up(size, grain)});
        }
        return chunk != nullptr;
    }

    void get_named(uintptr_t name, int size)
    {
        const void *const chunk =
            global_ ? rt_named_malloc(name, size) : rt_named_halloc(name, size);

        if (names_.count(name) != 0) {
            MUST_EQUAL(chunk, names_[name].chunk);
            names_[name].references++;
        } else if (expect_chunk(chunk, names_.size() < cadastre_rtai_limits.names ? size : 0,
                                true)) {
            names_[name] = {address(chunk), 1};
        }
    }

    auto name_of(uintptr_t chunk)
    {
        return std::find_if(names_.begin(), names_.end(),
                            [&](const auto &entry) { return entry.second.chunk == chunk; });
    }

    void release(uintptr_t chunk)
    {
        uintptr_t size = 0;

        heap_.segment_size(chunk, &size);
        model::verify_paint({chunk, chunk + size});
        heap_.put(chunk);
        if (name_of(chunk) != names_.end()) {
            names_.erase(name_of(chunk));
        }
    }

    void put(uintptr_t chunk)
    {
        release(chunk);
        (global_ ? rt_free : rt_hfree)(pointer(chunk));
    }

    void put_named(uintptr_t chunk)
    {
        if (name_of(chunk) != names_.end() && --name_of(chunk)->second.references == 0) {
            release(chunk);
        }
        (global_ ? rt_named_free : rt_named_hfree)(pointer(chunk));
    }

    const bool global_;
    const unsigned long name_;
    int opens_ = 0;
    model::Heap heap_;
    std::map<uintptr_t, Named> names_;
};

} // namespace

std::unique_ptr<Subject> make_rtheap(const model::Arena &arena)
{
    return std::make_unique<Rtheap>(arena);
}

std::unique_ptr<Subject> make_shared_heap(bool global)
{
    return std::make_unique<SharedHeap>(global);
}
