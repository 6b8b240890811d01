#include <errno.h>
#include <math.h>
#include <rtems/error.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "fixtures/tasks.h"

CASE("c-library/formats")
{
    static volatile double two = 2.0;
    char text[64];
    double read = 0.0;

    (void)snprintf(text, sizeof(text), "%%d %.4f %lld %zu %g", sqrt(two), -5000000000LL,
                   sizeof(text), pow(two, -30.0));
    CHECK_TEXT(text, "%d 1.4142 -5000000000 64 9.31323e-10");
    CHECK((sscanf("x=2.5e3", "x=%lf", &read) == 1) && (read == 2500.0));
    EXPECT_OUTPUT("sine 0.909");
    CHECK_EQUAL(printf("sine %.3f\n", sin(two)), 11);
}

static int compare(const void *one, const void *other)
{
    return *(const char *)one - *(const char *)other;
}

static void use_integers(void)
{
    const time_t leap_day = 951782400;
    char text[64] = "cab";
    long long number = 0;
    struct tm parts;

    qsort(text, 3U, 1U, compare);
    CHECK_EQUAL(printf("%s 100%%f %llx\n", text, 1ULL << 40U), 22);
    CHECK_EQUAL(fprintf(stderr, "%5d\n", 1), 6);
    (void)snprintf(text, sizeof(text), "%lld", strtoll("-123456789012", NULL, 10));
    CHECK((sscanf(text, "%lld", &number) == 1) && (number == -123456789012LL));
    CHECK(strftime(text, sizeof(text), "%Y-%m-%d", gmtime_r(&leap_day, &parts)) != 0U);
    CHECK_TEXT(text, "2000-02-29");
}

CASE("c-library/without-fpu")
{
    EXPECT_OUTPUT("abc 100%f 10000000000");
    call_in_other_task(use_integers);
}

CASE("c-library/files")
{
    errno = 0;
    FILE *const file = fopen("/there/is/no/such/file", "r");

    CHECK_EQUAL(errno, ENOENT);
    if (!CHECK(file == NULL)) {
        (void)fclose(file);
    }
}

CASE("c-library/sleep")
{
    for (unsigned way = 0U; way < 3U; way++) {
        const uint64_t start = rtems_clock_get_uptime_nanoseconds();

        (void)spawn(LAZY, note, 'l');
        CHECK_EQUAL((way == 0U) ? (int)sleep(1U)
                                : ((way == 1U) ? usleep(50500U)
                                               : nanosleep(&(struct timespec){0, 50500000}, NULL)),
                    0);
        CHECK_AT_LEAST(rtems_clock_get_uptime_nanoseconds() - start,
                       (way == 0U) ? 1000000000 : 50500000);
        CHECK_TEXT(take_notes(), "l");
    }
    CHECK((nanosleep(&(struct timespec){0, 1000000000}, NULL) == -1) && (errno == EINVAL));
}

CASE("kernel/support/error")
{
    EXPECT_OUTPUT("step 3 (status: RTEMS_TIMEOUT) (errno: No such file or directory)");
    errno = ENOENT;
    CHECK_EQUAL(rtems_error(RTEMS_TIMEOUT | RTEMS_ERROR_ERRNO, "step %d", 3), 66);
}

static void say_farewell(void)
{
    (void)printf("farewell");
}

CASE("c-library/exit")
{
    EXPECT_FATAL("exit code 7");
    EXPECT_OUTPUT("farewell");
    CHECK_EQUAL(atexit(say_farewell), 0);
    exit(7);
}
