/* RTAI's shared blocks, heaps and circular buffers. */
#include <rtai_malloc.h>
#include <rtai_scb.h>
#include <rtai_shm.h>

#include "stopwatch.h"

#define NAMES 256U
#define GRAIN 16U
#define SLOTS 14U
#define HEAP_NAME 1000U

/* The first name that is free is the last one. */
static void hold_other_names(bool hold)
{
    for (uint32_t name = 1U; name < (NAMES - 1U); name++) {
        NEED(hold ? (rt_shm_alloc(name, 1, USE_VMALLOC) != NULL) : (rt_shm_free(name) != 0));
    }
}

static void use_a_block(uint32_t size)
{
    NEED(TIMED("shared-block", rt_shm_alloc, HEAP_NAME, size, USE_VMALLOC) != 0U);
    NEED(TIMED("shared-free", rt_shm_free, HEAP_NAME) != 0U);
    NEED(TIMED("shared-block", rt_shm_alloc_adr, 0U, HEAP_NAME, size, USE_VMALLOC) != 0U);
    NEED(TIMED("shared-block", rtai_malloc_adr, 0U, HEAP_NAME, size) != 0U);
    NEED((rt_shm_free(HEAP_NAME) != 0) && (rt_shm_free(HEAP_NAME) != 0));
    stopwatch_report((quantities){.objects = NAMES, .size = size, .callers = 1U});
}

static void use_a_ring(uint32_t size)
{
    const uintptr_t ring = TIMED("ring-init", rt_scb_init, HEAP_NAME, size, USE_VMALLOC);
    const uintptr_t message = (uintptr_t)&arena[1];

    MUST(TIMED("ring-copy", rt_scb_put, ring, message, size / 2U));
    MUST(TIMED("ring-copy", rt_scb_ovrwr, ring, message, size));
    MUST(TIMED("ring-copy", rt_scb_evdrp, ring, message, size));
    MUST(TIMED("ring-copy", rt_scb_get, ring, message, size - 1U));
    NEED(TIMED("ring-question", rt_scb_avbs, ring) == 1U);
    NEED(TIMED("ring-question", rt_scb_bytes, ring) == 1U);
    NEED(TIMED("ring-question", rt_scb_frbs, ring) != 0U);
    (void)TIMED("ring-question", rt_scb_reset, ring);
    NEED(TIMED("shared-free", rt_scb_delete, HEAP_NAME) != 0U);
    stopwatch_report((quantities){.objects = NAMES, .size = size, .callers = 1U});
}

static void use_a_heap(uint32_t size, bool is_global)
{
    const uint32_t name = is_global ? GLOBAL_HEAP_ID : HEAP_NAME;
    uintptr_t slots[SLOTS] = {0U};
    uintptr_t named = 0U;

    NEED(TIMED("shared-heap-open", rt_heap_open, name, size, USE_VMALLOC) != 0U);
    for (uint32_t chunk = 1U; chunk <= NAMES; chunk++) {
        const uint32_t bytes = (chunk == NAMES) ? (size / 2U) : GRAIN;

        named = TIMED("shared-heap-get-named", is_global ? rt_named_malloc : rt_named_halloc, chunk,
                      bytes);
        NEED(named != 0U);
    }
    MUST(TIMED("shared-heap-get", is_global ? rt_malloc : rt_halloc, size));
    for (uint32_t count = 0U; count < 500U; count++) {
        uintptr_t *const slot = &slots[draw(SLOTS)];

        if (*slot == 0U) {
            *slot = TIMED("shared-heap-get", is_global ? rt_malloc : rt_halloc, 1U + draw(999U));
        } else {
            (void)TIMED("shared-heap-return", is_global ? rt_free : rt_hfree, *slot);
            *slot = 0U;
        }
    }
    NEED(TIMED("shared-heap-check", cadastre_rtai_heap_check, name) != 0U);
    (void)TIMED("shared-heap-return", is_global ? rt_named_free : rt_named_hfree, named);
    NEED(TIMED("shared-free", rt_shm_free, name) != 0U);
    stopwatch_report(
        (quantities){.pages = size / GRAIN, .objects = NAMES, .size = size, .callers = 1U});
}

static void use_an_rtheap(uint32_t size, uint32_t extents)
{
    static rtheap_t storage;
    const uintptr_t heap = (uintptr_t)&storage;
    uintptr_t slots[SLOTS] = {0U};

    MUST(TIMED("rtheap-init", rtheap_init, heap, (extents == 1U) ? (uintptr_t)arena : 0U, size, 8U,
               0U));
    for (uint32_t extent = 0U; extent < extents; extent++) {
        NEED(TIMED("rtheap-extend", rtheap_alloc, heap, (size / 4U) * 3U, RTHEAP_EXTEND) != 0U);
        for (uint32_t bytes = size; (extent + 1U < extents) && (bytes >= GRAIN); bytes /= 2U) {
            (void)rtheap_alloc(&storage, bytes, 0);
        }
    }
    for (uint32_t count = 0U; count < 1000U; count++) {
        uintptr_t *const slot = &slots[draw(SLOTS)];

        if (*slot == 0U) {
            *slot =
                TIMED("rtheap-get", rtheap_alloc, heap, GRAIN * (1U + draw(60U >> draw(6U))), 0U);
        } else {
            MUST(TIMED("rtheap-return", rtheap_free, heap, *slot));
            *slot = 0U;
        }
    }
    (void)TIMED("rtheap-destroy", rtheap_destroy, heap, 0U);
    stopwatch_report(
        (quantities){.pages = size / GRAIN, .areas = extents, .size = size, .callers = 1U});
}

void attack_rtai(void)
{
    char name[8];

    (void)TIMED("name", num2nam, TIMED("name", nam2num, (uintptr_t) "??????"), (uintptr_t)&name[1]);
    hold_other_names(true);
    use_a_block(1U);
    use_a_block(4U * MIB);
    use_a_ring(9U);
    use_a_ring(100001U);
    use_a_heap(64U * 1024U, false);
    use_a_heap(2U * MIB, true);
    hold_other_names(false);
    use_an_rtheap((16U * MIB) - 8U, 1U);
    use_an_rtheap(64U * 1024U, 9U);
}
