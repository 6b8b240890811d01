// A naive partition: a queue of free buffers and a set of held ones.
#pragma once

#include <cstdint>
#include <deque>
#include <set>

namespace model
{

class Partition
{
  public:
    enum Verdict {
        accepted,
        not_a_buffer,
        already_free
    };

    Partition(uintptr_t start, uintptr_t length, uintptr_t buffer_size)
    {
        for (uintptr_t offset = 0; offset + buffer_size <= length; offset += buffer_size) {
            free_.push_back(start + offset);
        }
    }

    // 0 if every buffer is held.
    uintptr_t get()
    {
        if (free_.empty()) {
            return 0;
        }
        const uintptr_t buffer = free_.front();

        free_.pop_front();
        held_.insert(buffer);
        return buffer;
    }

    Verdict put(uintptr_t buffer)
    {
        if (held_.erase(buffer) != 0) {
            free_.push_back(buffer);
            return accepted;
        }
        for (const uintptr_t other : free_) {
            if (other == buffer) {
                return already_free;
            }
        }
        return not_a_buffer;
    }

    const std::deque<uintptr_t> &free() const
    {
        return free_;
    }
    const std::set<uintptr_t> &held() const
    {
        return held_;
    }

  private:
    std::deque<uintptr_t> free_;
    std::set<uintptr_t> held_;
};

} // namespace model
