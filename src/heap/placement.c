#include "heap/placement.h"

#include "heap/area.h"

/* A set of parts that go below the pages. Counting upwards tries the smaller parts first. */
#define DESCRIPTOR_BELOW 1U
#define TREE_BELOW 2U
#define CHUNKS_BELOW 4U
#define ALL_BELOW 7U

/* The memory that is not yet taken is [low, high). */
typedef struct {
    uintptr_t low;
    uintptr_t high;
} room;

static uintptr_t set_aside(room *left, uintptr_t bytes, bool below)
{
    if (below) {
        left->low += bytes;
        return left->low - bytes;
    }
    left->high -= bytes;
    return left->high;
}

/* Exactly this many pages, as low as they can lie and still reach the last segment. */
static cad_placement place(const cad_constraints *given, uint32_t below, uint32_t pages)
{
    const uintptr_t tree_bytes = (uintptr_t)cad_book_nodes(pages) * sizeof(int32_t);
    const uintptr_t chunk_bytes = cad_book_bytes(pages) - tree_bytes;
    room left = {given->start + ((0U - given->start) % CAD_AREA_ALIGNMENT),
                 given->end - (given->end % CAD_AREA_ALIGNMENT)};
    cad_placement placement = {0U, 0U, 0U, 0U, 0U};

    /*
     * The parts fit: the memory has held a descriptor and a page, and a page outweighs its entry.
     */
    placement.tree = set_aside(&left, tree_bytes, (below & TREE_BELOW) != 0U);
    placement.chunks = set_aside(&left, chunk_bytes, (below & CHUNKS_BELOW) != 0U);
    placement.descriptor =
        set_aside(&left, CAD_AREA_DESCRIPTOR_BYTES, (below & DESCRIPTOR_BELOW) != 0U);

    /* Counted in pages from address 0, where nothing can overflow. */
    const uintptr_t lowest = ((left.low - 1U) / given->page_size) + 1U;
    const uintptr_t highest = left.high / given->page_size;
    const uintptr_t live_end = given->live_end / given->page_size;
    uintptr_t end = lowest + pages;

    if (end <= highest) {
        if ((end < live_end) && (live_end <= highest)) {
            end = live_end;
        }
        placement.base = (end - pages) * given->page_size;
        placement.pages = pages;
    }
    return placement;
}

/* More pages need more bookkeeping, so bisect. */
static cad_placement place_most(const cad_constraints *given, uint32_t below, uint32_t bound)
{
    cad_placement best = {0U, 0U, 0U, 0U, 0U};
    uint32_t too_many = bound;

    while ((too_many - best.pages) > 1U) {
        const uint32_t pages = (best.pages + too_many) / 2U;
        const cad_placement placement = place(given, below, pages);

        if (placement.pages != 0U) {
            best = placement;
        } else {
            too_many = pages;
        }
    }
    return best;
}

cad_placement cad_placement_find(const cad_constraints *given)
{
    const uintptr_t most = ((given->end - given->start) - 1U) / given->page_size;
    const cad_placement none = {0U, 0U, 0U, 0U, 0U};

    if (most >= CAD_PAGES_MAX) {
        return none;
    }
    for (uint32_t below = 0U; below <= ALL_BELOW; below++) {
        const cad_placement placement = place_most(given, below, (uint32_t)most + 1U);
        const uintptr_t limit = placement.base + (placement.pages * given->page_size);

        if ((placement.pages >= given->least_pages) && (placement.base <= given->live_start) &&
            (limit >= given->live_end)) {
            return placement;
        }
    }
    return none;
}
