/* The arguments of a region's check, whole and in slices. */
#include "fixture.h"
#include "fixtures/slice.h"

static bool is_damaged;

static void invert_book_if_damaged(void)
{
    for (unsigned offset = 0U; is_damaged && (offset < PAGE); ++offset) {
        page(PAGES)[offset] ^= 0xffU;
    }
}

SETUP()
{
    draw(".a--b...");
    forget_findings();
}

GIVEN(Book, Sound)
{
    is_damaged = false;
}

GIVEN(Book, Damaged)
{
    is_damaged = true;
}

THEN(Fault, Named)
{
    CHECK((fault.what != NULL) && (fault.what[0] != '\0'));
    CHECK(fault.where != NULL);
}

TABLE("inspect/region-check");

static void check(void)
{
    invert_book_if_damaged();
    STATUS(cadastre_region_check(id, POINTER_TO(fault)));
    invert_book_if_damaged();
}

WHEN()
{
    observe(check);
}

TABLE("inspect/region-check-slice");

static void check_slice(void)
{
    invert_book_if_damaged();
    STATUS(cadastre_region_check_slice(id, complete_pointer, fault_pointer));
    invert_book_if_damaged();
}

WHEN()
{
    observe(check_slice);
}
