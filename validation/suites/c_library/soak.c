#include <cadastre/malloc.h>
#include <errno.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fixtures/random.h"
#include "fixtures/tasks.h"

#define WORKERS 4U
#define TICKS 600U
#define BLOCKS 8U

static volatile bool must_stop;
static volatile uint32_t rounds[WORKERS];
static rtems_id done;

static void resize_and_fill(unsigned char **block, size_t *size, uint32_t *seed)
{
    const size_t wanted = 1U + random_below(seed, 2000U);
    const unsigned char mark = (unsigned char)*size;
    const size_t kept = (wanted < *size) ? wanted : *size;

    *block = realloc(*block, wanted);
    REQUIRE(*block != NULL);
    REQUIRE((kept == 0U) || (((*block)[0] == mark) && ((*block)[kept - 1U] == mark)));
    memset(*block, (unsigned char)wanted, wanted);
    *size = wanted;
}

static void convert(uint32_t *seed, uintptr_t worker)
{
    const double number = (double)(int32_t)random_below(seed, 1000000U) / 7.0e9;
    char text[40];

    errno = (int)(1000U + worker);
    (void)snprintf(text, sizeof(text), "%.17g", number);
    REQUIRE(strtod(text, NULL) == number);
    REQUIRE(errno == (int)(1000U + worker));
    (void)strtol("99999999999999999999999", NULL, 10);
    REQUIRE(errno == ERANGE);
}

static __attribute__((noinline)) void descend(jmp_buf back, unsigned depth, int value)
{
    if (depth == 0U) {
        longjmp(back, value);
    }
    if (value != 0) {
        descend(back, depth - 1U, value);
    }
    __asm__ volatile("");
}

static __attribute__((noinline)) void jump(unsigned depth)
{
    jmp_buf back;

    if (setjmp(back) == 0) {
        descend(back, depth, 1);
        FAIL("longjmp returned");
    }
}

/* The two most urgent workers sleep, and the others share the rest in slices. */
static rtems_task work(rtems_task_argument worker)
{
    unsigned char *blocks[BLOCKS] = {NULL};
    size_t sizes[BLOCKS] = {0U};
    uint32_t seed = 1U + (uint32_t)worker;

    while (!must_stop) {
        const uint32_t index = random_below(&seed, BLOCKS);

        resize_and_fill(&blocks[index], &sizes[index], &seed);
        convert(&seed, worker);
        jump(index * 2U);
        rounds[worker]++;
        if ((rounds[worker] & (rounds[worker] - 1U)) == 0U) {
            REQUIRE(printf("worker %u %.1f\n", (unsigned)worker, 0.5) == 13);
        }
        if (worker < 2U) {
            REQUIRE_OK(rtems_task_wake_after(2U + (rtems_interval)worker));
        }
    }
    for (size_t index = 0U; index < BLOCKS; index++) {
        free(blocks[index]);
    }
    REQUIRE_OK(rtems_semaphore_release(done));
    (void)rtems_task_suspend(RTEMS_SELF);
}

static uintptr_t run_workers(rtems_interval ticks)
{
    rtems_id workers[WORKERS];
    cadastre_heap_information information;

    must_stop = false;
    for (uint32_t index = 0U; index < WORKERS; index++) {
        REQUIRE_OK(rtems_task_create(NAME, LAZY + ((index < 2U) ? index : 2U), 16384U,
                                     RTEMS_TIMESLICE, RTEMS_FLOATING_POINT, &workers[index]));
        REQUIRE_OK(rtems_task_start(workers[index], work, index));
    }
    REQUIRE_OK(rtems_task_wake_after(ticks));
    must_stop = true;
    for (size_t index = 0U; index < WORKERS; index++) {
        REQUIRE_OK(rtems_semaphore_obtain(done, RTEMS_WAIT, RTEMS_NO_TIMEOUT));
    }
    for (size_t index = 0U; index < WORKERS; index++) {
        CHECK_OK(rtems_task_delete(workers[index]));
    }
    CHECK_OK(cadastre_malloc_get_free_information(&information));
    return information.Free.total;
}

CASE("c-library/soak")
{
    cadastre_fault fault;

    REQUIRE_OK(rtems_semaphore_create(NAME, 0U, RTEMS_COUNTING_SEMAPHORE, 0U, &done));
    /* The first use makes the buffer of stdout, which stays. */
    const uintptr_t before = run_workers(20U);

    CHECK_EQUAL(run_workers(TICKS), before);
    for (size_t index = 0U; index < WORKERS; index++) {
        CHECK_AT_LEAST(rounds[index], 20U);
    }
    CHECK_OK(cadastre_malloc_check(&fault));
}
