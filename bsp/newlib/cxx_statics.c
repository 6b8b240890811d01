/* What C++ needs for static objects and abstract classes. */
#include "kernel/port.h"
#include "kernel/recursive_lock.h"

int __cxa_guard_acquire(volatile uint8_t *guard);
void __cxa_guard_release(volatile uint8_t *guard);
void __cxa_pure_virtual(void);
void __cxa_finalize(void *module);

void *__dso_handle;

static cad_recursive_lock statics;

/* The first byte says that a local static has its value. */
int __cxa_guard_acquire(volatile uint8_t *guard)
{
    (void)cad_recursive_acquire(&statics, true);
    if (*guard != 0U) {
        cad_recursive_release(&statics);
        return 0;
    }
    return 1;
}

void __cxa_guard_release(volatile uint8_t *guard)
{
    *guard = 1U;
    cad_recursive_release(&statics);
}

void __cxa_pure_virtual(void)
{
    cad_fatal("a pure virtual function was called", CAD_CALLER_ADDRESS());
}

/* For a system that ends by rtems_shutdown_executive(). After exit() none is left. */
static __attribute__((__destructor__)) void destroy_statics(void)
{
    __cxa_finalize(NULL);
}
