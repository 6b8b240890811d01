/* Returning a segment. */
#include "heap/release.h"

/*@ requires \valid(heap) && heap_ok(heap);
    ensures invariant: heap_ok(heap);
    ensures exact: \result == CADASTRE_HEAP_OK <==> starts_segment{Pre}(heap, (uintptr_t)segment);
    ensures freed: \result == CADASTRE_HEAP_OK ==> \exists cad_area *area, integer first;
      located{Pre}(heap, (uintptr_t)segment, area, first) && returned{Pre, Post}(heap, area, first);
    ensures refused: \result != CADASTRE_HEAP_OK ==> nothing_changed{Pre, Post}(heap);
*/
cadastre_heap_status cadastre_heap_return(cadastre_heap *heap, void *segment)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const uintptr_t address = (uintptr_t)segment;

    return cad_release_address(heap, address) ? CADASTRE_HEAP_OK : cad_list_refusal(heap, address);
}
