/*
 * A region of eight pages, with spare memory on both sides.
 *
 * Tests set it up and check it as a picture with one character a page. A free page is '.'. A
 * segment shows its first byte, and then '-' for each further page; that byte is '?' until a test
 * writes it. A '|' marks free blocks that touch, and a ' ' the gap between two areas.
 */
#ifndef REGION_FIXTURE_H
#define REGION_FIXTURE_H

#include <cadastre/inspect.h>

#include "fixtures/call.h"

#define MOST_REGIONS 3U
#define PAGE 256U
#define PAGES 8U

/* One page more, for the bookkeeping. */
#define AREA_OF(pages) (((pages) + 1U) * PAGE)

extern rtems_id region;

/* Page 0 is the region's first. Pages -10 to 21 exist. */
uint8_t *page(int number);

void draw(const char *wanted);
void draw_with(rtems_attribute attributes, const char *wanted);

/* Like draw, in the region that exists already. */
void draw_in_region(const char *wanted);

const char *picture(void);

/* Forgets the labels of a test before, for one that creates the region itself. */
void wipe_memory(void);

/* NULL if the region has no room. */
uint8_t *take(uintptr_t size);

/* Returns the segment that starts at this page. */
void give(int number);
void give_all(void);

uintptr_t size_of(void *segment);
Heap_Information_block information(void);

/* Regions of one page, apart from the memory of page(). */
rtems_status_code create_spare(rtems_name name, rtems_id *created);
extern const object_class tested_class;

/* Deletes every region, and returns the segments of `region` first. */
void clear(void);

/* The memory of page() and the region's figures are compared with those at remember(). */
void remember(void);
void check_memory_same(void);
void check_same_but_failures(void);
void check_same(void);

static __attribute__((unused)) uint8_t *segment;

static inline void observe(call_function call)
{
    remember();
    call_in_context(call);
}

GIVEN(Id, Valid)
{
    id = region;
}

GIVEN(Id, Deleted)
{
    REQUIRE_OK(create_spare(OTHER_NAME, &id));
    REQUIRE_OK(rtems_region_delete(id));
}

/* These expect a segment of two pages at page 3. */

GIVEN(Segment, Valid)
{
    segment = page(3);
}

GIVEN(Segment, Null)
{
    segment = NULL;
}

GIVEN(Segment, Below)
{
    segment = page(-1);
}

GIVEN(Segment, Above)
{
    segment = page(12);
}

GIVEN(Segment, Bookkeeping)
{
    segment = page(PAGES);
}

GIVEN(Segment, Unaligned)
{
    segment = &page(3)[4];
}

GIVEN(Segment, Interior)
{
    segment = page(4);
}

GIVEN(Segment, Returned)
{
    segment = page(3);
    give(3);
}

THEN(Region, Same)
{
    check_same();
}

TEARDOWN()
{
    clear();
}

#endif
