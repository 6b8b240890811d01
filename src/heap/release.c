#include "heap/release.h"

bool cad_heap_release(cadastre_heap *heap, const void *segment)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    return cad_release_address(heap, (uintptr_t)segment);
}
