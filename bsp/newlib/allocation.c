/* malloc and its kin. */
#include <errno.h>
#include <malloc.h>
#include <rtems/bspIo.h>
#include <stdlib.h>
#include <string.h>

#include "hosted/replaceable.h"
#include "managers/malloc/malloc.h"

bool cad_workspace_format(void *start, uintptr_t size)
{
    return cad_malloc_format(start, size);
}

static __attribute__((__noinline__)) void *run_out(void)
{
    errno = ENOMEM;
    return NULL;
}

static __attribute__((__noinline__)) void complain(const char *call, const void *block,
                                                   cad_status status)
{
    (void)printk("*** %s(%p) is ignored: %s\n", call, block,
                 (status == CAD_IN_HANDLER) ? "a handler called" : "no such block is in use");
}

REPLACEABLE void *malloc(size_t size)
{
    void *const block = cad_malloc_get(size);

    return (block != NULL) ? block : run_out();
}

REPLACEABLE void free(void *block)
{
    if (block != NULL) {
        const cad_status status = cad_malloc_return(block);

        if (status != CAD_OK) {
            complain("free", block, status);
        }
    }
}

REPLACEABLE void *calloc(size_t count, size_t size)
{
    size_t bytes = 0U;

    if (__builtin_mul_overflow(count, size, &bytes)) {
        return run_out();
    }
    void *const block = malloc(bytes);

    return (block != NULL) ? memset(block, 0, bytes) : NULL;
}

REPLACEABLE void *realloc(void *block, size_t size)
{
    void *resized = block;

    if (block == NULL) {
        return malloc(size);
    }
    if (size == 0U) {
        free(block);
        return NULL;
    }
    const cad_status status = cad_malloc_resize(&resized, size);

    if ((status == CAD_OK) || (status == CAD_UNSATISFIED)) {
        return (status == CAD_OK) ? resized : run_out();
    }
    complain("realloc", block, status);
    errno = EINVAL;
    return NULL;
}

static bool is_power_of_two(size_t number)
{
    return (number != 0U) && ((number & (number - 1U)) == 0U);
}

REPLACEABLE void *memalign(size_t alignment, size_t size)
{
    if (!is_power_of_two(alignment)) {
        errno = EINVAL;
        return NULL;
    }
    void *const block = cad_malloc_get_aligned(size, alignment);

    return (block != NULL) ? block : run_out();
}

REPLACEABLE void *aligned_alloc(size_t alignment, size_t size)
{
    return memalign(alignment, size);
}

REPLACEABLE int posix_memalign(void **result, size_t alignment, size_t size)
{
    if (!is_power_of_two(alignment) || (alignment < sizeof(void *))) {
        return EINVAL;
    }
    void *const block = cad_malloc_get_aligned(size, alignment);

    if (block == NULL) {
        return ENOMEM;
    }
    *result = block;
    return 0;
}

REPLACEABLE size_t malloc_usable_size(void *block)
{
    uintptr_t size = 0U;

    (void)cad_malloc_size(block, &size);
    return size;
}

void *_malloc_r(struct _reent *state, size_t size)
{
    (void)state;
    return malloc(size);
}

void _free_r(struct _reent *state, void *block)
{
    (void)state;
    free(block);
}

void *_calloc_r(struct _reent *state, size_t count, size_t size)
{
    (void)state;
    return calloc(count, size);
}

void *_realloc_r(struct _reent *state, void *block, size_t size)
{
    (void)state;
    return realloc(block, size);
}
