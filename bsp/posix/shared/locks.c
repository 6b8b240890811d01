/* The lock and the pins of an object that is attached. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <time.h>

#include "shared/file.h"
#include "shared/object.h"

#define NANOSECONDS 1000000000L
#define LOCK_RETRY_NANOSECONDS 10000000L

/*
 * The wait is timed because a waiter that is killed just after its wake-up takes that wake-up with
 * it, and the others would sleep on although the mutex is free.
 */
void cad_shared_lock(cad_shared_object *object)
{
    pthread_mutex_t *const mutex = &object->handle.header->mutex;
    int error = pthread_mutex_trylock(mutex);

    while ((error == EBUSY) || (error == ETIMEDOUT)) {
        struct timespec until;

        (void)clock_gettime(CLOCK_MONOTONIC, &until);
        until.tv_nsec += LOCK_RETRY_NANOSECONDS;
        until.tv_sec += until.tv_nsec / NANOSECONDS;
        until.tv_nsec %= NANOSECONDS;
        error = pthread_mutex_clocklock(mutex, CLOCK_MONOTONIC, &until);
    }
    if (error == EOWNERDEAD) {
        /* The heap itself records whether it needs repair. */
        error = pthread_mutex_consistent(mutex);
    }
    if (error != 0) {
        /* Going on without the lock would damage the chunks of other processes. */
        cad_file_complain(&object->handle.path[1], "its lock has been overwritten");
        abort();
    }
}

void cad_shared_unlock(cad_shared_object *object)
{
    (void)pthread_mutex_unlock(&object->handle.header->mutex);
}

off_t cad_object_pin_byte(uint32_t index, uint32_t generation)
{
    return (((off_t)index + 1) << 32) + generation;
}

bool cad_shared_set_pin(cad_shared_object *object, uint32_t index)
{
    const off_t byte = cad_object_pin_byte(index, object->pins[index].generation);

    return cad_file_lock(object->handle.file, byte, F_RDLCK);
}

void cad_shared_clear_pin(cad_shared_object *object, uint32_t index)
{
    const off_t byte = cad_object_pin_byte(index, object->pins[index].generation);

    (void)cad_file_lock(object->handle.file, byte, F_UNLCK);
}

bool cad_shared_pinned_elsewhere(const cad_shared_object *object, uint32_t index,
                                 uint32_t generation)
{
    return cad_file_locked_elsewhere(object->handle.file, cad_object_pin_byte(index, generation));
}
