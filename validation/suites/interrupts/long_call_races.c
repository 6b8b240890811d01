/* Interrupts at every instruction of the calls that drop the lock. A worker makes the call. */
#include <cadastre/inspect.h>
#include <rtai_malloc.h>
#include <rtai_shm.h>

#include "interrupts/sweep.h"
#include "interrupts/timer.h"

#define NAME rtems_build_name('L', 'O', 'N', 'G')
#define AREA 1024U
#define PAGE 16U
#define OTHER_NAME 9U

typedef struct {
    const char *name;
    step prepare;
    step call;
    step use; /* by the rival; the object may not be there yet */
} long_call;

static uint8_t areas[4][AREA] RTEMS_ALIGNED(PAGE);
static const long_call *subject;
static rtems_id worker;
static rtems_id region;
static rtems_id partition;
static rtems_id task;
static void *segment;
static rtheap_t heap;
static bool has_heap;
static cadastre_fault fault;

static void nothing(void) {}

static void create_region(void)
{
    MUST(rtems_region_create(NAME, areas[0], AREA, PAGE, RTEMS_FIFO, &region));
}

static void prepare_region(void)
{
    create_region();
    MUST(rtems_region_get_segment(region, 40U * PAGE, RTEMS_NO_WAIT, 0U, &segment));
}

static void prepare_many_areas(void)
{
    prepare_region();
    MUST(rtems_region_extend(region, areas[2], AREA / 4U));
    MUST(rtems_region_extend(region, areas[3], AREA / 4U));
}

static void extend_region(void)
{
    MUST(rtems_region_extend(region, areas[1], AREA / 4U));
}

static void report_on_region(void)
{
    Heap_Information_block information;

    MUST(rtems_region_get_information(region, &information));
    EXPECT(information.Used.number == 1U);
}

static void check_region(void)
{
    MUST(cadastre_region_check(region, &fault));
}

static void return_segment(void)
{
    MUST(rtems_region_return_segment(region, segment));
}

static void use_region(void)
{
    rtems_id id = RTEMS_ID_NONE;
    void *own = NULL;

    if (rtems_region_ident(NAME, &id) == RTEMS_SUCCESSFUL) {
        MUST(rtems_region_get_segment(id, 3U * PAGE, RTEMS_NO_WAIT, 0U, &own));
        MUST(rtems_region_return_segment(id, own));
    }
}

static void create_partition(void)
{
    MUST(rtems_partition_create(NAME, areas[0], 20U * PAGE, PAGE, RTEMS_LOCAL, &partition));
}

static void check_partition(void)
{
    MUST(cadastre_partition_check(partition, &fault));
}

static void use_partition(void)
{
    rtems_id id = RTEMS_ID_NONE;
    void *buffer = NULL;

    if (rtems_partition_ident(NAME, RTEMS_SEARCH_ALL_NODES, &id) == RTEMS_SUCCESSFUL) {
        MUST(rtems_partition_get_buffer(id, &buffer));
        MUST(rtems_partition_return_buffer(id, buffer));
    }
}

static void create_task(void)
{
    MUST(rtems_task_create(NAME, 9U, 0U, RTEMS_PREEMPT, RTEMS_DEFAULT_ATTRIBUTES, &task));
}

static void use_task(void)
{
    rtems_id id = RTEMS_ID_NONE;

    if (rtems_task_ident(NAME, RTEMS_SEARCH_ALL_NODES, &id) == RTEMS_SUCCESSFUL) {
        MUST(rtems_task_suspend(id));
    }
}

static void allocate_block(void)
{
    (void)rt_shm_alloc(NAME, 1, USE_VMALLOC);
}

static void use_block(void)
{
    const uint8_t *const block = rt_shm_alloc(NAME, 1, USE_VMALLOC);

    EXPECT((block != NULL) && (block[0] == 0U) && (block[4095] == 0U));
    EXPECT(rt_shm_free(NAME) != 0);
}

static void open_heap(void)
{
    (void)rt_heap_open(NAME, 1, USE_VMALLOC);
}

static void use_heap(void)
{
    open_heap();
    void *const chunk = rt_named_halloc(OTHER_NAME, 20);

    EXPECT(chunk != NULL);
    rt_named_hfree(chunk);
    EXPECT(rt_heap_close(NAME, NULL) != 0);
}

static void allocate_chunk(void)
{
    open_heap();
    EXPECT(rt_named_halloc(OTHER_NAME, 20) != NULL);
}

static void fill_rtheap(void)
{
    has_heap = rtheap_init(&heap, NULL, AREA / 2U, 8U, 0) == 0;
    EXPECT(has_heap && (rtheap_alloc(&heap, AREA / 4U, 0) != NULL));
}

static void extend_rtheap(void)
{
    (void)rtheap_alloc(&heap, AREA / 4U, RTHEAP_EXTEND);
}

static void use_rtheap(void)
{
    EXPECT(rtheap_free(&heap, rtheap_alloc(&heap, AREA / 4U, RTHEAP_EXTEND)) == 0);
}

static rtems_task run_worker(rtems_task_argument unused)
{
    (void)unused;
    subject->call();
    park();
}

static void prepare(void)
{
    region = RTEMS_ID_NONE;
    partition = RTEMS_ID_NONE;
    task = RTEMS_ID_NONE;
    MUST(rtems_task_create(NAME + 1U, CALLER_PRIORITY - 1U, 0U, RTEMS_PREEMPT, 0U, &worker));
    subject->prepare();
}

static void start_worker(void)
{
    (void)rtems_task_start(worker, run_worker, 0U);
}

static void suspend_worker(void)
{
    MUST(rtems_task_suspend(worker));
}

static void use(void)
{
    subject->use();
}

static void delete_worker_and_use(void)
{
    MUST(rtems_task_delete(worker));
    subject->use();
}

/* The workspace is first fit for this block, and last fit for the next worker's stack. */
static void *first_free_memory(void)
{
    static rtheap_t probe;

    EXPECT(rtheap_init(&probe, NULL, AREA / 4U, 8U, 0) == 0);
    void *const block = rtheap_alloc(&probe, 1U, 0);

    rtheap_destroy(&probe, 0);
    return block;
}

static void *usual_free_memory;

/* An object exists exactly if its id was stored. */
static void verify(void)
{
    rtems_id id = RTEMS_ID_NONE;

    (void)rtems_task_delete(worker);
    if (region != RTEMS_ID_NONE) {
        (void)rtems_region_return_segment(region, segment);
        check_region();
        MUST(rtems_region_delete(region));
    }
    if (partition != RTEMS_ID_NONE) {
        check_partition();
        MUST(rtems_partition_delete(partition));
    }
    if (task != RTEMS_ID_NONE) {
        MUST(rtems_task_delete(task));
    }
    if (has_heap) {
        rtheap_destroy(&heap, 0);
        has_heap = false;
    }
    while (rt_shm_free(NAME) != 0) {
    }
    EXPECT(rtems_region_ident(NAME, &id) == RTEMS_INVALID_NAME);
    EXPECT(rtems_partition_ident(NAME, RTEMS_SEARCH_LOCAL_NODE, &id) == RTEMS_INVALID_NAME);
    EXPECT(rtems_task_ident(NAME, RTEMS_SEARCH_LOCAL_NODE, &id) == RTEMS_INVALID_NAME);
    EXPECT(first_free_memory() == usual_free_memory);
}

#define LONG_CALL(prepare, call, use)                                                              \
    {                                                                                              \
#call, (prepare), (call), (use)                                                            \
    }

CASE("races/long-calls")
{
    static const long_call calls[] = {
        LONG_CALL(nothing, create_region, use_region),
        LONG_CALL(prepare_region, extend_region, use_region),
        LONG_CALL(prepare_region, report_on_region, use_region),
        LONG_CALL(prepare_region, check_region, use_region),
        LONG_CALL(prepare_many_areas, return_segment, use_region),
        LONG_CALL(nothing, create_partition, use_partition),
        LONG_CALL(create_partition, check_partition, use_partition),
        LONG_CALL(nothing, create_task, use_task),
        LONG_CALL(nothing, allocate_block, use_block),
        LONG_CALL(nothing, open_heap, use_heap),
        LONG_CALL(open_heap, allocate_chunk, use_heap),
        LONG_CALL(fill_rtheap, extend_rtheap, use_rtheap),
    };

    /* The table of names stays once it is there. */
    use_block();
    usual_free_memory = first_free_memory();
    for (uint32_t index = 0U; index < RTEMS_ARRAY_SIZE(calls); index++) {
        const race suspending = {calls[index].name, prepare, start_worker,
                                 suspend_worker,    use,     verify};
        const race deleting = {calls[index].name,     prepare, start_worker, NULL,
                               delete_worker_and_use, verify};

        subject = &calls[index];
        sweep(&suspending, 1U);
        sweep(&deleting, 1U);
    }
    report_sweeps();
}

static uint8_t large_area[4U << 20U] RTEMS_ALIGNED(PAGE);
static rtems_id large_region;

static void extend_widely(void)
{
    MUST(rtems_region_extend(large_region, &large_area[AREA], sizeof(large_area) - AREA));
}

static void open_widely(void)
{
    EXPECT(rt_heap_open(OTHER_NAME, sizeof(large_area), USE_VMALLOC) != NULL);
}

static void use_other_objects(void)
{
    timer_start_counting();
    use_region();
    use_partition();
    use_block();
    CHECK_AT_MOST(timer_instructions(), 20000);
}

/* Either call has hundreds of thousands of instructions to go when the rival comes. */
CASE("long-calls/other-objects")
{
    static const race extending = {"extend", nothing,           extend_widely,
                                   NULL,     use_other_objects, nothing};
    static const race opening = {"open", nothing, open_widely, NULL, use_other_objects, nothing};

    create_region();
    MUST(rtems_partition_create(NAME, areas[1], AREA, PAGE, RTEMS_LOCAL, &partition));
    MUST(rtems_region_create(OTHER_NAME, large_area, AREA, PAGE, RTEMS_FIFO, &large_region));
    run_once_at(&extending, 20000U);
    run_once_at(&opening, 20000U);
    EXPECT(rt_heap_close(OTHER_NAME, NULL) != 0);
    MUST(rtems_region_delete(large_region));
    MUST(rtems_region_delete(region));
    MUST(rtems_partition_delete(partition));
}
