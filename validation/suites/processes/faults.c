#include "faults.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/stat.h>

faults fault;

int __real_fstat(int file, struct stat *status);
int __real_posix_fallocate(int file, off_t offset, off_t size);
void *__real_mmap(void *address, size_t size, int protection, int flags, int file, off_t offset);
int __real_fcntl(int file, int command, ...);

static bool is_due(int *countdown)
{
    return *countdown != 0 && --*countdown == 0;
}

int __wrap_fstat(int file, struct stat *status)
{
    const int result = __real_fstat(file, status);

    status->st_uid += fault.other_owner;
    return result;
}

int __wrap_posix_fallocate(int file, off_t offset, off_t size)
{
    return fault.no_space ? ENOSPC : __real_posix_fallocate(file, offset, size);
}

void *__wrap_mmap(void *address, size_t size, int protection, int flags, int file, off_t offset)
{
    if (is_due(&fault.mmap_fails)) {
        errno = ENOMEM;
        return MAP_FAILED;
    }
    return __real_mmap(address, size, protection, flags, file, offset);
}

int __wrap_fcntl(int file, int command, ...)
{
    va_list arguments;

    va_start(arguments, command);
    struct flock *const lock = va_arg(arguments, void *);

    va_end(arguments);
    if (command == F_OFD_SETLK && lock->l_type == F_RDLCK && is_due(&fault.lock_fails)) {
        errno = ENOLCK;
        return -1;
    }
    return __real_fcntl(file, command, lock);
}
