/* The functions of the host's libraries that would block every task with the caller. */
#include "library.h"

#include <errno.h>
#include <unistd.h>

#include "hosted/duration.h"
#include "hosted/replaceable.h"

_Thread_local const cad_posix_kernel_calls *cad_posix_kernel;

REPLACEABLE int nanosleep(const struct timespec *duration, struct timespec *left)
{
    if ((cad_posix_kernel != NULL) && cad_is_duration(duration) &&
        cad_posix_kernel->sleep(cad_nanoseconds_in(duration))) {
        return 0;
    }
    const int cause = clock_nanosleep(CLOCK_MONOTONIC, 0, duration, left);

    if (cause == 0) {
        return 0;
    }
    errno = cause;
    return -1;
}

REPLACEABLE unsigned sleep(unsigned seconds)
{
    struct timespec left = {seconds, 0};

    return (nanosleep(&left, &left) == 0) ? 0U : (unsigned)left.tv_sec;
}

REPLACEABLE int usleep(useconds_t microseconds)
{
    return nanosleep(&(struct timespec){microseconds / 1000000U, (microseconds % 1000000U) * 1000L},
                     NULL);
}
