// One region, through the RTEMS and the RTEID directives at once, with tasks that wait.
#include <cadastre/inspect.h>
#include <rteid/memory.h>
#include <rtems.h>

#include <list>

#include "fuzz/subjects.h"
#include "model/compare.h"
#include "model/hosted.h"

namespace
{

using model::pointer;

constexpr size_t most_waiters = HOSTED_OTHER_TASKS / HOSTED_REGIONS;

struct Request {
    rtems_id region;
    uintptr_t size;
    bool rteid;
    bool wait;
    rtems_task_priority priority;
    rtems_id task;
    bool answered;
    unsigned status;
    void *segment;
};

void ask(Request &request)
{
    request.status =
        request.rteid ? rn_getseg(request.region, uint(request.size), request.wait ? 0 : NOWAIT, 0,
                                  &request.segment)
                      : unsigned(rtems_region_get_segment(request.region, request.size,
                                                          request.wait ? RTEMS_WAIT : RTEMS_NO_WAIT,
                                                          RTEMS_NO_TIMEOUT, &request.segment));
    request.answered = true;
}

rtems_task waiter(rtems_task_argument request)
{
    ask(*reinterpret_cast<Request *>(request));
    rtems_task_exit();
}

class Region : public Subject
{
  public:
    explicit Region(const model::Arena &arena) : arena_(arena) {}

    ~Region() override
    {
        if (id_ != 0) {
            for (auto held = heap_.segments(); !held.empty(); held = heap_.segments()) {
                put(held.front(), false);
            }
            audit();
            remove(false);
        }
    }

    void step(Input &input) override
    {
        const bool rteid = input.flag();

        if (id_ == 0) {
            return create(input, rteid);
        }
        switch (input.below(16)) {
        case 0:
            return remove(rteid);
        case 1:
        case 2:
            return extend(input);
        case 3:
            return audit();
        case 4:
            return disturb_a_waiter(input);
        case 5:
        case 6:
            return resize(input);
        case 7:
        case 8:
        case 9:
            return put(input.address_in(heap_), rteid);
        default:
            return get(input, rteid);
        }
    }

  private:
    void create(Input &input, bool rteid)
    {
        const uint page_size = input.flag() ? 4U << input.below(6) : uint(input.magnitude(8));
        const uintptr_t origin = arena_.origin(page_size);
        const uintptr_t start = origin + 16384 + input.below(256);
        const uint length = uint(input.below(16384));
        const bool is_power = page_size != 0 && (page_size & (page_size - 1)) == 0;
        const bool fits = heap_.init(start, length, page_size) == CADASTRE_HEAP_OK;
        uint bytes = 0;

        bounds_ = {origin, origin + arena_.size() - 256};
        by_priority_ = input.flag();
        arena_.open_bookkeeping(heap_);
        if (rteid) {
            MUST_EQUAL(rn_create(1, pointer(start), length, page_size, by_priority_ ? PRIOR : 0,
                                 &id_, &bytes),
                       !is_power ? ERR_UNITSIZE
                       : fits    ? 0
                                 : ERR_TINYRN);
            MUST_EQUAL(bytes, id_ == 0 ? 0 : heap_.capacity());
        } else {
            MUST_EQUAL(rtems_region_create(1, pointer(start), length, page_size,
                                           by_priority_ ? RTEMS_PRIORITY : RTEMS_FIFO, &id_),
                       fits ? RTEMS_SUCCESSFUL : RTEMS_INVALID_SIZE);
        }
    }

    void remove(bool rteid)
    {
        const bool in_use = !heap_.segments().empty();

        if (rteid) {
            MUST_EQUAL(rn_delete(id_), in_use ? ERR_SEGINUSE : 0);
        } else {
            MUST_EQUAL(rtems_region_delete(id_), in_use ? RTEMS_RESOURCE_IN_USE : RTEMS_SUCCESSFUL);
        }
        if (!in_use) {
            MUST_EQUAL(rtems_region_delete(id_), RTEMS_INVALID_ID);
            id_ = 0;
        }
    }

    void extend(Input &input)
    {
        const model::Range memory = input.among(heap_.areas()).memory;
        const uintptr_t length = input.magnitude(13);
        const uintptr_t gap = input.flag() ? input.magnitude(10) - 1 : 0;
        const model::Range pieces[] = {{memory.end + gap, memory.end + gap + length},
                                       {memory.begin - gap - length, memory.begin - gap},
                                       {memory.end, next_area_after(memory.end)}};
        const model::Range piece = input.among(pieces);

        if (!bounds_.holds(piece.begin) || !bounds_.holds(piece.end)) {
            return;
        }
        const bool accepted = heap_.extend(piece.begin, piece.size()) == CADASTRE_HEAP_OK;

        arena_.open_all_but_segments(heap_);
        MUST_EQUAL(rtems_region_extend(id_, pointer(piece.begin), piece.size()),
                   accepted ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ADDRESS);
        arena_.open_bookkeeping(heap_);
        serve_if(accepted, false);
        audit();
    }

    uintptr_t next_area_after(uintptr_t address) const
    {
        for (const model::Area &area : heap_.areas()) {
            if (area.memory.begin >= address) {
                return area.memory.begin;
            }
        }
        return address;
    }

    void get(Input &input, bool rteid)
    {
        const uintptr_t size = input.size_for(heap_) & (rteid ? UINT32_MAX : UINTPTR_MAX);
        const bool wait = input.below(4) == 3 && waiters_.size() < most_waiters;
        const uintptr_t expected = size == 0 ? 0 : heap_.get(size);
        const bool is_valid = size != 0 && size <= heap_.capacity();
        const unsigned refusal = rteid
                                     ? (is_valid    ? ERR_NOSEG
                                        : size == 0 ? ERR_ZERO
                                                    : ERR_TOOBIG)
                                     : unsigned(is_valid ? RTEMS_UNSATISFIED : RTEMS_INVALID_SIZE);
        Request &request =
            waiters_.emplace_back(Request{id_, size, rteid, wait, 0, 0, false, 0, {}});

        if (wait) {
            request.priority = 1 + input.below(3);
            MUST_EQUAL(rtems_task_create(1, request.priority, 0, RTEMS_DEFAULT_MODES,
                                         RTEMS_DEFAULT_ATTRIBUTES, &request.task),
                       RTEMS_SUCCESSFUL);
            MUST_EQUAL(rtems_task_start(request.task, waiter, model::address(&request)),
                       RTEMS_SUCCESSFUL);
        } else {
            ask(request);
        }
        MUST_EQUAL(request.answered, expected != 0 || !wait || !is_valid);
        if (request.answered) {
            MUST_EQUAL(request.segment, expected);
            MUST_EQUAL(request.status, expected != 0 ? 0 : refusal);
            waiters_.pop_back();
        }
        sort_waiters();
    }

    void put(uintptr_t segment, bool rteid)
    {
        const cadastre_heap_status status = heap_.put(segment);
        const bool accepted = status == CADASTRE_HEAP_OK;

        if (rteid) {
            MUST_EQUAL(rn_retseg(id_, pointer(segment)),
                       accepted                              ? 0
                       : status == CADASTRE_HEAP_OUTSIDE     ? ERR_NOTINRN
                       : status == CADASTRE_HEAP_NOT_A_START ? ERR_SEGADDR
                                                             : ERR_SEGFREE);
        } else {
            MUST_EQUAL(rtems_region_return_segment(id_, pointer(segment)),
                       accepted ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ADDRESS);
        }
        serve_if(accepted, rteid);
    }

    void resize(Input &input)
    {
        const uintptr_t segment = input.address_in(heap_);
        const uintptr_t size = input.size_for(heap_);
        uintptr_t expected_size = 0;
        uintptr_t old_size = 0;
        const cadastre_heap_status status = heap_.resize(segment, size, &expected_size);
        const rtems_status_code lookup =
            expected_size != 0 ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ADDRESS;

        MUST_EQUAL(rtems_region_get_segment_size(id_, pointer(segment), &old_size), lookup);
        MUST_EQUAL(old_size, expected_size);
        old_size = 0;
        MUST_EQUAL(rtems_region_resize_segment(id_, pointer(segment), size, &old_size),
                   status == CADASTRE_HEAP_NO_ROOM ? RTEMS_UNSATISFIED : lookup);
        MUST_EQUAL(old_size, expected_size);
        serve_if(status == CADASTRE_HEAP_OK, false);
    }

    // Those behind it are then served by the rule of its API.
    void disturb_a_waiter(Input &input)
    {
        if (waiters_.empty()) {
            return;
        }
        const auto chosen = std::next(waiters_.begin(), input.below(waiters_.size()));
        const bool rteid = chosen->rteid;
        rtems_task_priority old = 0;

        if (!by_priority_ || input.flag()) {
            MUST_EQUAL(rtems_task_delete(chosen->task), RTEMS_SUCCESSFUL);
            waiters_.erase(chosen);
        } else {
            chosen->priority = 1 + chosen->priority % 3;
            MUST_EQUAL(rtems_task_set_priority(chosen->task, chosen->priority, &old),
                       RTEMS_SUCCESSFUL);
            waiters_.splice(waiters_.end(), waiters_, chosen);
            sort_waiters();
        }
        serve_if(true, rteid);
    }

    void sort_waiters()
    {
        waiters_.sort([&](const Request &one, const Request &other) {
            return by_priority_ && one.priority < other.priority;
        });
    }

    // Waiters outrank this task, so each that was served has noted it by now.
    void serve_if(bool serving, bool passes_over)
    {
        for (auto request = waiters_.begin(); request != waiters_.end();) {
            const bool served = serving && request->size <= heap_.information().Free.largest;

            MUST_EQUAL(request->answered, served);
            if (served) {
                MUST_EQUAL(request->status, 0);
                MUST_EQUAL(request->segment, heap_.get(request->size));
                request = waiters_.erase(request);
            } else {
                serving = serving && passes_over;
                ++request;
            }
        }
    }

    void audit() const
    {
        const cadastre_heap_information expected = heap_.information();
        Heap_Information_block information;
        std::vector<model::Block> blocks;
        cadastre_fault fault;

        MUST_EQUAL(cadastre_region_check(id_, &fault), RTEMS_SUCCESSFUL);
        MUST_EQUAL(cadastre_region_walk(id_, model::collect_block, &blocks), RTEMS_SUCCESSFUL);
        MUST_EQUAL(rtems_region_get_information(id_, &information), RTEMS_SUCCESSFUL);
        model::compare(blocks, heap_.blocks());
        model::compare(information.Free, expected.Free);
        model::compare(information.Used, expected.Used);
        model::compare(information.Stats, expected.Stats);
    }

    const model::Arena &arena_;
    model::Range bounds_{};
    model::Heap heap_;
    std::list<Request> waiters_;
    rtems_id id_ = 0;
    bool by_priority_ = false;
};

} // namespace

std::unique_ptr<Subject> make_region(const model::Arena &arena)
{
    return std::make_unique<Region>(arena);
}
