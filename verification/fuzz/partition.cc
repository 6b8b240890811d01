// One partition, through the RTEMS and the RTEID directives at once.
#include <cadastre/inspect.h>
#include <rteid/memory.h>
#include <rtems.h>

#include <optional>

#include "fuzz/subjects.h"
#include "model/partition_model.h"

namespace
{

using model::pointer;

class Partition : public Subject
{
  public:
    explicit Partition(const model::Arena &arena) : arena_(arena) {}

    ~Partition() override
    {
        if (model_) {
            while (!model_->held().empty()) {
                put(*model_->held().begin(), false);
            }
            remove(false);
        }
    }

    void step(Input &input) override
    {
        const bool rteid = input.flag();

        if (!model_) {
            return create(input, rteid);
        }
        const uintptr_t choice = input.below(8);

        if (choice == 0) {
            remove(rteid);
        } else if (choice <= 3) {
            get(rteid);
        } else if (choice <= 5 && !model_->held().empty()) {
            put(input.among(model_->held()), rteid);
        } else {
            const uintptr_t near = start_ + (input.below(40) - 2) * buffer_size_;

            put(choice == 7 ? near + input.below(16) : near, rteid);
        }
    }

  private:
    void create(Input &input, bool rteid)
    {
        const uint count = uint(input.below(36));
        const auto odd_bytes = [&] { return input.below(8) == 7 ? input.below(8) : 0; };
        uint bytes = 0;

        start_ = arena_.begin + 4096 + odd_bytes();
        buffer_size_ = uint(8 * input.below(16));
        buffer_size_ += uint(odd_bytes());
        const uintptr_t length = count * buffer_size_ + (rteid ? 0 : input.below(16));
        const bool bad_size = buffer_size_ < 2 * sizeof(void *) || buffer_size_ % sizeof(void *);
        const bool bad_start = start_ % sizeof(void *) != 0;

        if (rteid) {
            MUST_EQUAL(pt_create(1, pointer(start_), count, buffer_size_, 0, &id_, &bytes),
                       bad_size     ? ERR_BUFSIZE
                       : count == 0 ? ERR_TINYPT
                       : bad_start  ? ERR_PTADDR
                                    : 0);
        } else {
            MUST_EQUAL(rtems_partition_create(1, pointer(start_), length, buffer_size_, 0, &id_),
                       bad_size || count == 0 ? RTEMS_INVALID_SIZE
                       : bad_start            ? RTEMS_INVALID_ADDRESS
                                              : RTEMS_SUCCESSFUL);
        }
        if (!bad_size && !bad_start && count != 0) {
            MUST_EQUAL(bytes, rteid ? length : 0);
            model_.emplace(start_, length, buffer_size_);
        }
    }

    void remove(bool rteid)
    {
        const bool in_use = !model_->held().empty();
        cadastre_fault fault;

        MUST_EQUAL(cadastre_partition_check(id_, &fault), RTEMS_SUCCESSFUL);
        if (rteid) {
            MUST_EQUAL(pt_delete(id_), in_use ? ERR_BUFINUSE : 0);
        } else {
            MUST_EQUAL(rtems_partition_delete(id_),
                       in_use ? RTEMS_RESOURCE_IN_USE : RTEMS_SUCCESSFUL);
        }
        if (!in_use) {
            MUST_EQUAL(pt_delete(id_), ERR_OBJID);
            model_.reset();
        }
    }

    void get(bool rteid)
    {
        const uintptr_t expected = model_->get();
        void *buffer = nullptr;

        if (rteid) {
            MUST_EQUAL(pt_getbuf(id_, &buffer), expected != 0 ? 0 : ERR_NOBUF);
        } else {
            MUST_EQUAL(rtems_partition_get_buffer(id_, &buffer),
                       expected != 0 ? RTEMS_SUCCESSFUL : RTEMS_UNSATISFIED);
        }
        MUST_EQUAL(buffer, expected);
    }

    void put(uintptr_t buffer, bool rteid)
    {
        const model::Partition::Verdict verdict = model_->put(buffer);
        const bool accepted = verdict == model::Partition::accepted;

        if (rteid) {
            MUST_EQUAL(pt_retbuf(id_, pointer(buffer)), accepted ? 0
                                                        : verdict == model::Partition::already_free
                                                            ? ERR_BUFFREE
                                                            : ERR_BUFADDR);
        } else {
            MUST_EQUAL(rtems_partition_return_buffer(id_, pointer(buffer)),
                       accepted ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ADDRESS);
        }
    }

    const model::Arena &arena_;
    std::optional<model::Partition> model_;
    uintptr_t start_ = 0;
    uint buffer_size_ = 0;
    rtems_id id_ = 0;
};

} // namespace

std::unique_ptr<Subject> make_partition(const model::Arena &arena)
{
    return std::make_unique<Partition>(arena);
}
