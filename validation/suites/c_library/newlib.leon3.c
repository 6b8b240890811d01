#include <assert.h>
#include <cadastre/malloc.h>
#include <errno.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>

#include "fixtures/tasks.h"

static volatile size_t huge = SIZE_MAX;

static uintptr_t free_size(void)
{
    cadastre_heap_information information;

    CHECK_OK(cadastre_malloc_get_free_information(&information));
    return information.Free.total;
}

static bool ran_out(const void *block)
{
    const bool is_so = (block == NULL) && (errno == ENOMEM);

    errno = 0;
    return is_so;
}

CASE("c-library/malloc")
{
    const uintptr_t before = free_size();
    char *const first = memset(malloc(5000U), 1, 5000U);
    void *aligned[3] = {aligned_alloc(256U, 10U), memalign(4096U, 10U), NULL};

    CHECK_AT_MOST(before, 8U * 1024U * 1024U);
    CHECK_EQUAL(posix_memalign(&aligned[2], 24U, 10U), EINVAL);
    CHECK_EQUAL(posix_memalign(&aligned[2], 64U, huge), ENOMEM);
    CHECK_EQUAL(posix_memalign(&aligned[2], 65536U, 10U), 0);
    CHECK((((uintptr_t)aligned[0] % 256U) + ((uintptr_t)aligned[1] % 4096U) +
           ((uintptr_t)aligned[2] % 65536U)) == 0U);
    const uintptr_t place = (uintptr_t)first;
    char *block = realloc(first, 100U);

    CHECK_POINTER(block, place);
    char *const moved = realloc(block, 3000000U);

    CHECK((moved != NULL) && (moved[99] == 1));
    free(moved);
    block = calloc(50U, 100U);
    CHECK((block[0] == 0) && (memcmp(block, &block[1], 4999U) == 0));
    CHECK(ran_out(malloc(huge)) && ran_out(calloc((huge / 2U) + 2U, 2U)) &&
          ran_out(memalign(64U, huge - 8U)));
    CHECK(ran_out(malloc(8U * 1024U * 1024U)));
    free(block);
    for (size_t index = 0U; index < 3U; index++) {
        REQUIRE(aligned[index] != NULL);
        free(aligned[index]);
    }
    CHECK_EQUAL(free_size(), before);
}

CASE("c-library/bad-free")
{
    static void (*volatile release)(void *) = free;
    const uintptr_t before = free_size();
    char *const block = malloc(100U);
    cadastre_fault fault;

    EXPECT_OUTPUT("is ignored: no such block is in use");
    release(&block[16]);
    release(&fault);
    CHECK_EQUAL(before - free_size(), 112U);
    release(block);
    release(block);
    CHECK_EQUAL(free_size(), before);
    CHECK_OK(cadastre_malloc_check(&fault));
}

CASE("c-library/clocks")
{
    struct timespec exact;
    struct timeval coarse;

    CHECK_OK(rtems_clock_set(&(rtems_time_of_day){2040U, 1U, 1U, 0U, 0U, 0U, 0U}));
    CHECK_EQUAL(time(NULL), 2208988800);
    CHECK((gettimeofday(&coarse, NULL) == 0) && (coarse.tv_sec == 2208988800));
    CHECK((clock_gettime(CLOCK_REALTIME, &exact) == 0) && (exact.tv_sec == 2208988800));
    CHECK_EQUAL(clock_gettime(CLOCK_MONOTONIC, &exact), 0);
    CHECK_AT_MOST(rtems_clock_get_uptime_nanoseconds() -
                      ((exact.tv_sec * 1000000000) + exact.tv_nsec),
                  1000000);
    CHECK((clock_gettime((clockid_t)99, &exact) == -1) && (errno == EINVAL));
}

CASE("c-library/assert")
{
    EXPECT_FATAL("huge == 0U");
    assert(huge == 0U);
}
