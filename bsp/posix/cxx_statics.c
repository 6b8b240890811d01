/*
 * The host guards a local static against other threads. It would take a second task for recursion.
 */
#include <dlfcn.h>
#include <stddef.h>

#include "library.h"

int __cxa_guard_acquire(void *guard);
void __cxa_guard_release(void *guard);
void __cxa_guard_abort(void *guard);

static void hold(bool is_held)
{
    if (cad_posix_kernel != NULL) {
        cad_posix_kernel->hold_statics(is_held);
    }
}

/* The linker drops the C++ library from a program that needs nothing else of it. */
static void *hosts(const char *name)
{
    void *const function = dlsym(RTLD_NEXT, name);

    return (function != NULL) ? function : dlsym(dlopen("libstdc++.so.6", RTLD_NOW), name);
}

int __cxa_guard_acquire(void *guard)
{
    hold(true);
    const int is_first = ((int (*)(void *))hosts(__func__))(guard);

    if (is_first == 0) {
        hold(false);
    }
    return is_first;
}

void __cxa_guard_release(void *guard)
{
    ((void (*)(void *))hosts(__func__))(guard);
    hold(false);
}

void __cxa_guard_abort(void *guard)
{
    ((void (*)(void *))hosts(__func__))(guard);
    hold(false);
}
