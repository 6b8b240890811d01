#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "rtai/support.h"

__attribute__((constructor)) static void choose_name_space(void)
{
    char space[64];

    (void)snprintf(space, sizeof(space), "validation-%d-%lld", getpid(), (long long)time(NULL));
    (void)setenv("CADASTRE_NAMESPACE", space, 1);
}

/* Linux fills a gap from its top, so the bottom of a large one stays free. */
void *free_address(void)
{
    void *const gap = mmap(NULL, 1U << 26, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    REQUIRE(munmap(gap, 1U << 26) == 0);
    return gap;
}
