/* What C++ code calls, under the names of the Itanium ABI. There are no exceptions. */
#include <malloc.h>
#include <stdlib.h>

#include "kernel/port.h"

#define LINKED_AS(name) __asm__(name) __attribute__((__weak__))
#define ALSO(name, function) LINKED_AS(name) __attribute__((__alias__(#function)))

static void *or_else_fatal(void *block, uintptr_t caller)
{
    if (block == NULL) {
        cad_fatal("new found no memory", caller);
    }
    return block;
}

static void *new_object(size_t size)
{
    return or_else_fatal(malloc(size), CAD_CALLER_ADDRESS());
}

static void *new_aligned(size_t size, size_t alignment)
{
    return or_else_fatal(memalign(alignment, size), CAD_CALLER_ADDRESS());
}

/* These three ignore their further arguments. */

static void *try_new(size_t size)
{
    return malloc(size);
}

static void *try_new_aligned(size_t size, size_t alignment)
{
    return memalign(alignment, size);
}

static void delete_object(void *block)
{
    free(block);
}

void *cad_new(size_t size) ALSO("_Znwj", new_object);
void *cad_new_aligned(size_t size, size_t alignment) ALSO("_ZnwjSt11align_val_t", new_aligned);
void *cad_new_nothrow(size_t size) ALSO("_ZnwjRKSt9nothrow_t", try_new);
void *cad_new_aligned_nothrow(size_t size, size_t alignment)
    ALSO("_ZnwjSt11align_val_tRKSt9nothrow_t", try_new_aligned);
void *cad_new_array(size_t size) ALSO("_Znaj", new_object);
void *cad_new_array_aligned(size_t size, size_t alignment)
    ALSO("_ZnajSt11align_val_t", new_aligned);
void *cad_new_array_nothrow(size_t size) ALSO("_ZnajRKSt9nothrow_t", try_new);
void *cad_new_array_aligned_nothrow(size_t size, size_t alignment)
    ALSO("_ZnajSt11align_val_tRKSt9nothrow_t", try_new_aligned);
void cad_delete(void *block) ALSO("_ZdlPv", delete_object);
void cad_delete_sized(void *block) ALSO("_ZdlPvj", delete_object);
void cad_delete_aligned(void *block) ALSO("_ZdlPvSt11align_val_t", delete_object);
void cad_delete_sized_aligned(void *block) ALSO("_ZdlPvjSt11align_val_t", delete_object);
void cad_delete_array(void *block) ALSO("_ZdaPv", delete_object);
void cad_delete_array_sized(void *block) ALSO("_ZdaPvj", delete_object);
void cad_delete_array_aligned(void *block) ALSO("_ZdaPvSt11align_val_t", delete_object);
void cad_delete_array_sized_aligned(void *block) ALSO("_ZdaPvjSt11align_val_t", delete_object);

const char cad_nothrow LINKED_AS("_ZSt7nothrow") = 0;
