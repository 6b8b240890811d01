/* It needs stdio, and so is not in src/. */
#include <errno.h>
#include <rtems/error.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int rtems_error(rtems_error_code_t error_code, const char *printf_format, ...)
{
    const int cause = errno;
    const uint32_t status = error_code & ~RTEMS_ERROR_MASK;
    va_list list;

    (void)fflush(stdout);
    va_start(list, printf_format);
    int written = vfprintf(stderr, printf_format, list);

    va_end(list);
    if (status != 0U) {
        written += fprintf(stderr, " (status: %s)", rtems_status_text((rtems_status_code)status));
    }
    if (((error_code & RTEMS_ERROR_ERRNO) != 0U) && (cause != 0)) {
        written += fprintf(stderr, " (errno: %s)", strerror(cause));
    }
    written += fprintf(stderr, "\n");
    if ((error_code & RTEMS_ERROR_PANIC) != 0U) {
        exit((cause != 0) ? cause : EXIT_FAILURE);
    }
    if ((error_code & RTEMS_ERROR_ABORT) != 0U) {
        abort();
    }
    return written;
}
