// An input is a sequence of calls to all three APIs, spread over several live objects.
#include "fuzz/subjects.h"
#include "model/hosted.h"

extern "C" int LLVMFuzzerRunDriver(int *argc, char ***argv, int (*run)(const uint8_t *, size_t));

static int run(const uint8_t *data, size_t size)
{
    static const model::Arena arenas[] = {model::Arena(1 << 16), model::Arena(1 << 16),
                                          model::Arena(1 << 16), model::Arena(1 << 16)};
    const std::unique_ptr<Subject> subjects[] = {make_region(arenas[0]),
                                                 make_region(arenas[1]),
                                                 make_partition(arenas[2]),
                                                 make_rtheap(arenas[3]),
                                                 make_ring(),
                                                 make_named_blocks(),
                                                 make_shared_heap(false),
                                                 make_shared_heap(true)};
    Input input(data, size);

    // Calls come in bursts, since a deep state takes many calls on one object.
    while (!input.is_empty()) {
        Subject &subject = *subjects[input.below(std::size(subjects))];

        for (uintptr_t steps = 1 + input.below(64); steps > 0 && !input.is_empty(); steps--) {
            subject.step(input);
        }
    }
    return 0;
}

int hosted_main(int argc, char **argv)
{
    return LLVMFuzzerRunDriver(&argc, &argv, run);
}
