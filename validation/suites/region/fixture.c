#include "fixture.h"

#include <string.h>

#define PAGES_BELOW 10
#define ALL_PAGES 32

typedef struct {
    char text[2 * ALL_PAGES];
    size_t length;
    uint8_t *end;
    bool was_free;
} canvas;

rtems_id region;

static RTEMS_ALIGNED(PAGE) uint32_t memory[(ALL_PAGES * PAGE) / sizeof(uint32_t)];
static uint32_t remembered_digest;
static Heap_Information_block remembered;

uint8_t *page(int number)
{
    return (uint8_t *)memory + ((number + PAGES_BELOW) * (int)PAGE);
}

void wipe_memory(void)
{
    for (int number = 0; number < ALL_PAGES; ++number) {
        *page(number - PAGES_BELOW) = '?';
    }
}

void draw_in_region(const char *wanted)
{
    for (int first = 0, end = 1; wanted[first] != '\0'; first = end++) {
        while (wanted[end] == '-') {
            ++end;
        }
        REQUIRE(take((uintptr_t)(end - first) * PAGE) == page(first));
        *page(first) = (uint8_t)wanted[first];
    }
    for (int number = 0; wanted[number] != '\0'; ++number) {
        if (wanted[number] == '.') {
            give(number);
        }
    }
    REQUIRE(CHECK_TEXT(picture(), wanted));
}

void draw_with(rtems_attribute attributes, const char *wanted)
{
    wipe_memory();
    REQUIRE_OK(rtems_region_create(NAME, page(0), AREA_OF(PAGES), PAGE, attributes, &region));
    draw_in_region(wanted);
}

void draw(const char *wanted)
{
    draw_with(RTEMS_DEFAULT_ATTRIBUTES, wanted);
}

static bool paint(void *start, uintptr_t size, bool used, void *argument)
{
    canvas *const so_far = argument;
    uint8_t *const first = start;

    REQUIRE((so_far->length + (size / PAGE) + 1U) < sizeof(so_far->text));
    if ((so_far->end != NULL) && (so_far->end != first)) {
        so_far->text[so_far->length++] = ' ';
    } else if (so_far->was_free && !used) {
        so_far->text[so_far->length++] = '|';
    }
    for (uintptr_t offset = 0U; offset < size; offset += PAGE) {
        so_far->text[so_far->length++] = !used ? '.' : (offset == 0U) ? (char)*first : '-';
    }
    so_far->end = &first[size];
    so_far->was_free = !used;
    return true;
}

const char *picture(void)
{
    static canvas painted;

    painted = (canvas){0};
    REQUIRE_OK(cadastre_region_walk(region, paint, &painted));
    return painted.text;
}

uint8_t *take(uintptr_t size)
{
    void *taken = NULL;

    (void)rtems_region_get_segment(region, size, RTEMS_NO_WAIT, 0U, &taken);
    return taken;
}

void give(int number)
{
    *page(number) = '?';
    REQUIRE_OK(rtems_region_return_segment(region, page(number)));
}

static bool find_segment(void *start, uintptr_t size, bool used, void *found)
{
    (void)size;
    if (used) {
        *(void **)found = start;
    }
    return !used;
}

void give_all(void)
{
    void *found = NULL;

    while ((cadastre_region_walk(region, find_segment, &found) == RTEMS_SUCCESSFUL) &&
           (found != NULL)) {
        REQUIRE_OK(rtems_region_return_segment(region, found));
        found = NULL;
    }
}

uintptr_t size_of(void *start)
{
    uintptr_t size = 0U;

    CHECK_OK(rtems_region_get_segment_size(region, start, &size));
    return size;
}

Heap_Information_block information(void)
{
    Heap_Information_block figures;

    REQUIRE_OK(rtems_region_get_information(region, &figures));
    return figures;
}

rtems_status_code create_spare(rtems_name name, rtems_id *created)
{
    static RTEMS_ALIGNED(PAGE) uint8_t areas[MOST_REGIONS + 1U][AREA_OF(1U)];
    static unsigned turn;

    /* No test keeps a region while it creates MOST_REGIONS more, so no area is in use twice. */
    const rtems_status_code status =
        rtems_region_create(name, areas[turn], sizeof(areas[0]), PAGE, RTEMS_FIFO, created);

    if (status == RTEMS_SUCCESSFUL) {
        turn = (turn + 1U) % RTEMS_ARRAY_SIZE(areas);
    }
    return status;
}

static bool exists(rtems_id which)
{
    Heap_Information_block figures;

    return rtems_region_get_free_information(which, &figures) == RTEMS_SUCCESSFUL;
}

const object_class tested_class = {0x32010001U, MOST_REGIONS, create_spare, exists,
                                   rtems_region_delete};

void clear(void)
{
    give_all();
    delete_objects(&tested_class);
    region = RTEMS_ID_NONE;
}

/* The factor is odd, so a change of any one word changes the result. */
static uint32_t digest(void)
{
    uint32_t sum = 0U;

    for (size_t index = 0U; index < RTEMS_ARRAY_SIZE(memory); ++index) {
        sum = (sum * 16777619U) + memory[index];
    }
    return sum;
}

/* Zeroed first, so that padding compares equal and a missing region gives zeros. */
static void read_figures(Heap_Information_block *figures)
{
    memset(figures, 0, sizeof(*figures));
    (void)rtems_region_get_information(region, figures);
}

void remember(void)
{
    remembered_digest = digest();
    read_figures(&remembered);
}

void check_memory_same(void)
{
    CHECK_EQUAL(digest(), remembered_digest);
}

void check_same_but_failures(void)
{
    Heap_Information_block now;

    read_figures(&now);
    CHECK_AT_MOST(now.Stats.failed_allocs - remembered.Stats.failed_allocs, 1);
    now.Stats.failed_allocs = remembered.Stats.failed_allocs;
    CHECK(memcmp(&now, &remembered, sizeof(now)) == 0);
    check_memory_same();
}

void check_same(void)
{
    check_same_but_failures();
    CHECK_EQUAL(information().Stats.failed_allocs, remembered.Stats.failed_allocs);
}
