#include "jobs.h"

char *base;

static long offset_of(const char *chunk)
{
    return chunk == NULL ? NONE : chunk - base;
}

long take_block(long size)
{
    base = rt_shm_alloc(BLOCK, (int)size, USE_VMALLOC);
    return (long)base;
}

long open_heap(long size)
{
    base = rt_heap_open(HEAP, (int)size, USE_VMALLOC);
    return (long)base;
}

long free_name(long name)
{
    return rt_shm_free((unsigned long)name);
}

long get_chunk(long size)
{
    return offset_of(rt_halloc((int)size));
}

long get_named(long size)
{
    return offset_of(rt_named_halloc(CHUNK, (int)size));
}

long free_chunk(long offset)
{
    rt_hfree(&base[offset]);
    return 0;
}

long free_named(long offset)
{
    rt_named_hfree(&base[offset]);
    return 0;
}

long peek(long offset)
{
    return base[offset];
}

long mark(long offset)
{
    base[offset] = MARK;
    return 0;
}

void expect_empty_heap(int size)
{
    EXPECT(cadastre_rtai_heap_check(HEAP));
    EXPECT_EQUAL(get_chunk(size), 0);
    free_chunk(0);
}
