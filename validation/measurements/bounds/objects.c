/* Creation, extension, information, look-ups by name, and partitions. */
#include <rteid/memory.h>

#include "full_region.h"

#define OBJECTS 200U
#define GAP 4096U
#define TABLE_STEP 8U
#define MISSING rtems_build_name('N', 'O', 'N', 'E')

static Heap_Information_block information;

static void create(uint32_t bytes, uint32_t page_size)
{
    rtems_id id = RTEMS_ID_NONE;
    uint usable = 0U;

    MUST(TIMED("region-create", rtems_region_create, NAME, (uintptr_t)&arena[3], bytes, page_size,
               RTEMS_FIFO, (uintptr_t)&id));
    MUST(rtems_region_get_free_information(id, &information));
    MUST(rtems_region_delete(id));
    if ((page_size & (page_size - 1U)) == 0U) {
        MUST(TIMED("region-create", rn_create, NAME, (uintptr_t)&arena[3], bytes, page_size, 0U,
                   (uintptr_t)&id, (uintptr_t)&usable));
        MUST(TIMED("region-delete", rn_delete, id));
    }
    stopwatch_report(
        (quantities){.bytes = bytes, .pages = information.Stats.size / page_size, .areas = 1U});
}

/* The first area has many holes. The new memory touches it, and the second area if there is one. */
static void extend(uint32_t bytes, uint32_t page_size, uint32_t holes, uint32_t areas)
{
    full_region region = {.page_size = page_size};
    const uint32_t first_length = (areas == 1U) ? (bytes - GAP) : (bytes / 2U);
    uint8_t *const gap = &arena[first_length];

    MUST(rtems_region_create(NAME, arena, first_length, page_size, RTEMS_FIFO, &region.id));
    uint8_t *const base = region_take(&region, 1U);

    for (uint32_t index = 1U; index < (2U * holes); index++) {
        (void)region_take(&region, 1U);
    }
    for (uint32_t index = 1U; index < (2U * holes); index += 2U) {
        MUST(rtems_region_return_segment(region.id, &base[index * page_size]));
    }
    if (areas == 2U) {
        MUST(rtems_region_extend(region.id, &gap[GAP], first_length - GAP));
    }
    MUST(TIMED("region-information", rtems_region_get_information, region.id,
               (uintptr_t)&information));
    const uint32_t blocks = information.Free.number + information.Used.number;

    MUST(TIMED("region-extend", rtems_region_extend, region.id, (uintptr_t)gap, GAP));
    MUST(rtems_region_get_free_information(region.id, &information));
    /* The new memory has merged. Two areas stay apart if one larger tree would cost pages. */
    NEED(information.Free.number < (holes + areas));
    stopwatch_report((quantities){.bytes = bytes,
                                  .pages = information.Stats.size / page_size,
                                  .areas = areas,
                                  .blocks = blocks});
    for (uint32_t index = 0U; index < (2U * holes); index += 2U) {
        MUST(rtems_region_return_segment(region.id, &base[index * page_size]));
    }
    MUST(rtems_region_delete(region.id));
}

static void use_partition(uint32_t bytes, uint32_t buffer_size)
{
    const uint32_t buffers = bytes / buffer_size;
    rtems_id id = RTEMS_ID_NONE;
    uintptr_t one = 0U;
    uintptr_t other = 0U;
    uint occupied = 0U;

    MUST(TIMED("partition-create", pt_create, NAME, (uintptr_t)arena, buffers, buffer_size, 0U,
               (uintptr_t)&id, (uintptr_t)&occupied));
    MUST(TIMED("partition-delete", pt_delete, id));
    MUST(TIMED("partition-create", rtems_partition_create, NAME, (uintptr_t)arena, bytes,
               buffer_size, RTEMS_LOCAL, (uintptr_t)&id));
    MUST(TIMED("partition-get", rtems_partition_get_buffer, id, (uintptr_t)&one));
    MUST(TIMED("partition-get", pt_getbuf, id, (uintptr_t)&other));
    (void)TIMED("partition-checked", pt_getbuf, id + 1000U, (uintptr_t)&occupied);
    NEED(TIMED("partition-return", rtems_partition_return_buffer, id, one + 4U) != 0U);
    MUST(TIMED("partition-return", rtems_partition_return_buffer, id, one));
    MUST(TIMED("partition-return", pt_retbuf, id, other));
    NEED(TIMED("partition-return", pt_retbuf, id, other) != 0U);
    MUST(TIMED("partition-delete", rtems_partition_delete, id));
    stopwatch_report((quantities){.bytes = bytes, .areas = 1U, .blocks = buffers});
}

/* All regions are alike, so a creation that is slower than the one before has grown the table. */
static void fill_the_tables(void)
{
    rtems_id id = RTEMS_ID_NONE;
    uint32_t usual = 0U;

    for (uint32_t count = 0U; count < OBJECTS; count++) {
        uint8_t *const area = &arena[count * 1024U];

        MUST(rtems_partition_create(NAME, area, 64U, 8U, RTEMS_LOCAL, &id));
        MUST(TIMED(NULL, rtems_region_create, NAME, (uintptr_t)&area[512], 512U, 8U, RTEMS_FIFO,
                   (uintptr_t)&id));
        if ((count != 0U) && ((count % TABLE_STEP) == 0U)) {
            NEED(SAMPLING || (stopwatch_last > usual));
            stopwatch_note("table-growth", stopwatch_last - usual);
            stopwatch_report(
                (quantities){.areas = 1U, .objects = count + TABLE_STEP, .growth = TABLE_STEP});
        }
        usual = stopwatch_last;
    }
    NEED(TIMED("ident", rtems_region_ident, MISSING, (uintptr_t)&id) != 0U);
    NEED(TIMED("ident", rn_ident, MISSING, (uintptr_t)&id) != 0U);
    NEED(TIMED("ident", rtems_partition_ident, MISSING, 0U, (uintptr_t)&id) != 0U);
    NEED(TIMED("ident", pt_ident, MISSING, 0U, (uintptr_t)&id) != 0U);
    stopwatch_report((quantities){.areas = 1U, .objects = OBJECTS});
}

void attack_objects(void)
{
    static const uint32_t sizes[] = {64U * 1024U, MIB, 16U * MIB};

    for (uint32_t index = 0U; index < COUNT(sizes); index++) {
        create(sizes[index], 8U);
        create(sizes[index], 24U);
        create(sizes[index], 4096U);
        extend(sizes[index], 8U, 1U, 1U);
        extend(sizes[index], 8U, (index == 0U) ? 1000U : 16000U, 1U);
        extend(sizes[index], 24U, 400U, 2U);
        use_partition(sizes[index], 8U);
        use_partition(sizes[index], 3000U);
    }
    fill_the_tables();
}
