#include "rtai/support.h"

int drop_references(unsigned long name)
{
    int references = 0;

    while (rt_shm_free(name) != 0) {
        references++;
        REQUIRE(references < 100);
    }
    return references;
}

bool is_all(const void *memory, size_t size, unsigned char value)
{
    const unsigned char *const bytes = memory;

    for (size_t at = 0U; at < size; at++) {
        if (bytes[at] != value) {
            return false;
        }
    }
    return true;
}
