#include <cadastre/malloc.h>
#include <string.h>

#include "fixtures/call.h"
#include "fixtures/random.h"
#include "managers/malloc/malloc.h"
#include "support.h"

static cadastre_fault fault;
static cadastre_block block;
static uintptr_t last_block;
static uintptr_t damage;
static char chosen;

static rtems_status_code check_in_slices(void)
{
    rtems_status_code status = RTEMS_SUCCESSFUL;
    bool complete = false;

    CHECK_STATUS(cadastre_malloc_check_slice(&complete, NULL), RTEMS_INVALID_ADDRESS);
    while ((status == RTEMS_SUCCESSFUL) && !complete) {
        status = cadastre_malloc_check_slice(POINTER_TO(complete), &fault);
    }
    return status;
}

static void inspect(void)
{
    cadastre_heap_information information;

    if (chosen == 'f') {
        STATUS(cadastre_malloc_get_free_information(POINTER_TO(information)));
    } else if (chosen == 'c') {
        STATUS(cadastre_malloc_check(POINTER_TO(fault)));
    } else if (chosen == 's') {
        STATUS(check_in_slices());
    } else {
        STATUS(cadastre_malloc_next_block((chosen == 'b') ? (void *)last_block : NULL,
                                          POINTER_TO(block)));
    }
}

TABLE("c-library/inspect");

SETUP()
{
    last_block = 0U;
    while (cadastre_malloc_next_block((void *)last_block, &block) == RTEMS_SUCCESSFUL) {
        last_block = (uintptr_t)block.start;
    }
}

GIVEN(Call, Figures)
{
    chosen = 'f';
}

GIVEN(Call, First)
{
    chosen = '1';
}

GIVEN(Call, Beyond)
{
    chosen = 'b';
}

GIVEN(Call, Check)
{
    chosen = 'c';
}

GIVEN(Call, Slices)
{
    chosen = 's';
}

GIVEN(Heap, Sound)
{
    damage = 0U;
}

GIVEN(Heap, Damaged)
{
    damage = 16U;
}

WHEN()
{
    cad_workspace.stats.free_size += damage;
    call_in_context(inspect);
    cad_workspace.stats.free_size -= damage;
}

static void change_at_random(uint32_t *seed, void **slot)
{
    const uintptr_t size = random_below(seed, 3000U);
    const uint32_t choice = random_below(seed, 2U);

    if (*slot == NULL) {
        *slot = (choice == 0U) ? cad_malloc_get(size) : cad_malloc_get_aligned(size, 512U);
        REQUIRE(*slot != NULL);
        *(void ***)*slot = slot;
    } else if (choice == 0U) {
        REQUIRE(cad_malloc_resize(slot, size + 8U) == CAD_OK);
        REQUIRE(*(void ***)*slot == slot);
    } else {
        REQUIRE(cad_malloc_return(*slot) == CAD_OK);
        *slot = NULL;
    }
}

static void check_meanwhile(uintptr_t letter)
{
    await_go();
    CHECK_OK(cadastre_malloc_check(&fault));
    note(letter);
}

static void be_preempted_by_checks(void)
{
    preempt_soon(spawn(URGENT, check_meanwhile, 's'));
    CHECK_OK(cadastre_malloc_check_slice(&(bool){false}, &fault));
    preempt_soon(spawn(URGENT, check_meanwhile, 'g'));
    void *const taken = cad_malloc_get(8U);

    preempt_soon(spawn(URGENT, check_meanwhile, 'r'));
    CHECK(cad_malloc_return(taken) == CAD_OK);
    CHECK_TEXT(take_notes(), "sgr");
}

CASE("c-library/check-in-use")
{
    static void *slots[200];
    uint32_t seed = 1U;
    uint32_t passes = 0U;

    while (passes < 4U) {
        bool complete = false;
        rtems_id queue = RTEMS_ID_NONE;

        REQUIRE_OK(rtems_message_queue_create(NAME, 2U, 40U, RTEMS_FIFO, &queue));
        REQUIRE_OK(cadastre_malloc_check_slice(&complete, &fault));
        REQUIRE_OK(rtems_message_queue_delete(queue));
        passes += complete ? 1U : 0U;
        for (unsigned count = 0U; count < 10U; count++) {
            change_at_random(&seed, &slots[random_below(&seed, 200U)]);
        }
    }
    be_preempted_by_checks();
    CHECK_OK(cadastre_malloc_check(&fault));
}

static void *held;

static void call_from_handler(void)
{
    uintptr_t size = 0U;

    CHECK((cad_malloc_get(8U) == NULL) && (cad_malloc_get_aligned(8U, 8U) == NULL));
    CHECK(cad_malloc_return(held) == CAD_IN_HANDLER);
    CHECK(cad_malloc_resize(&held, 8U) == CAD_IN_HANDLER);
    CHECK(cad_malloc_size(held, &size) == CAD_IN_HANDLER);
}

static void format_small_memories(void)
{
    static uint8_t memory[1024];
    const cadastre_heap workspace = cad_workspace;

    cad_relock();
    CHECK(!cad_malloc_format(memory, 8U) && cad_malloc_format(memory, sizeof(memory)));
    cad_workspace = workspace;
    cad_unlock();
}

CASE("c-library/allocator-refusals")
{
    uintptr_t size = 0U;

    held = cad_malloc_get(0U);
    void *const other = cad_malloc_get_aligned(0U, 64U);
    void *inside = (char *)held + 8;

    REQUIRE((held != NULL) && (other != NULL));
    call_in_handler(call_from_handler);
    CHECK(cad_malloc_return(inside) == CAD_NOT_A_START);
    CHECK(cad_malloc_resize(&inside, 8U) == CAD_NOT_A_START);
    CHECK(cad_malloc_size(inside, &size) == CAD_NOT_A_START);
    CHECK(cad_malloc_resize(&held, UINTPTR_MAX) == CAD_UNSATISFIED);
    CHECK((cad_malloc_size(held, &size) == CAD_OK) && (size == 16U));
    CHECK((cad_malloc_return(held) == CAD_OK) && (cad_malloc_return(other) == CAD_OK));
    CHECK(cad_malloc_return(held) == CAD_NOT_A_START);
    format_small_memories();
    CHECK_OK(cadastre_malloc_check(&fault));
}
