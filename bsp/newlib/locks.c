/* The library's locks. */
#include <stdlib.h>
#include <sys/lock.h>

#include "kernel/recursive_lock.h"

/* The library makes those of the standard streams first, under a lock of its own. */
#define STANDARD_STREAMS 3U

struct __lock {
    cad_recursive_lock lock;
};

struct __lock __lock___sinit_recursive_mutex;
struct __lock __lock___sfp_recursive_mutex;
struct __lock __lock___atexit_recursive_mutex;
struct __lock __lock___at_quick_exit_mutex;
struct __lock __lock___malloc_recursive_mutex;
struct __lock __lock___env_recursive_mutex;
struct __lock __lock___tz_mutex;
struct __lock __lock___dd_hash_mutex;
struct __lock __lock___arc4random_mutex;

/* The last is shared by all streams for whose own lock there was no memory. */
static struct __lock fixed[STANDARD_STREAMS + 1U];

#pragma weak calloc
#pragma weak free

void __retarget_lock_init_recursive(_LOCK_T *lock)
{
    static size_t used;

    if (used < STANDARD_STREAMS) {
        *lock = &fixed[used++];
    } else {
        struct __lock *const own = (&calloc != NULL) ? calloc(1U, sizeof(*own)) : NULL;

        *lock = (own != NULL) ? own : &fixed[STANDARD_STREAMS];
    }
}

void __retarget_lock_close_recursive(_LOCK_T lock)
{
    if (((uintptr_t)lock - (uintptr_t)fixed) >= sizeof(fixed)) {
        free(lock);
    }
}

void __retarget_lock_acquire_recursive(_LOCK_T lock)
{
    (void)cad_recursive_acquire(&lock->lock, true);
}

int __retarget_lock_try_acquire_recursive(_LOCK_T lock)
{
    return cad_recursive_acquire(&lock->lock, false) ? 1 : 0;
}

void __retarget_lock_release_recursive(_LOCK_T lock)
{
    cad_recursive_release(&lock->lock);
}

#define SAME_AS(name) __attribute__((__alias__(#name "_recursive")))

void __retarget_lock_init(_LOCK_T *lock) SAME_AS(__retarget_lock_init);
void __retarget_lock_close(_LOCK_T lock) SAME_AS(__retarget_lock_close);
void __retarget_lock_acquire(_LOCK_T lock) SAME_AS(__retarget_lock_acquire);
int __retarget_lock_try_acquire(_LOCK_T lock) SAME_AS(__retarget_lock_try_acquire);
void __retarget_lock_release(_LOCK_T lock) SAME_AS(__retarget_lock_release);
