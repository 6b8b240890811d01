#include "model/heap_model.h"

#include <algorithm>

namespace model
{
namespace
{

bool is_valid_memory(uintptr_t start, uintptr_t length)
{
    return start != 0 && start + length > start;
}

Area empty_area(Range memory, Layout layout)
{
    return {memory, layout, {{layout.pages, false}}};
}

// Drops empty blocks, and joins free blocks that touch.
void tidy(std::vector<Block> &blocks)
{
    size_t kept = 0;

    for (const Block block : blocks) {
        if (kept > 0 && !block.used && !blocks[kept - 1].used) {
            blocks[kept - 1].end = block.end;
        } else if (block.size() != 0) {
            blocks[kept++] = block;
        }
    }
    blocks.resize(kept);
}

} // namespace

void Heap::start_with(Range memory, Layout layout, uintptr_t page_size)
{
    areas_ = {empty_area(memory, layout)};
    page_size_ = page_size;
    history_ = {};
    history_.min_free_size = UINTPTR_MAX;
    note_extremes();
}

cadastre_heap_status Heap::init(uintptr_t start, uintptr_t length, uintptr_t page_size)
{
    if (page_size > UINTPTR_MAX - 7) {
        return CADASTRE_HEAP_BAD_PAGE_SIZE;
    }
    const uintptr_t rounded = std::max<uintptr_t>(8, round_up(page_size, 8));
    const Range memory{start, start + length};
    const Layout layout = is_valid_memory(start, length) ? lay_out(memory, rounded, 0) : Layout{};

    if (layout.pages.size() == 0) {
        return CADASTRE_HEAP_BAD_AREA;
    }
    start_with(memory, layout, rounded);
    return CADASTRE_HEAP_OK;
}

void Heap::init_with_pages(Range pages, uintptr_t page_size)
{
    start_with(pages, {pages, {}, {}}, page_size);
}

bool Heap::merge(size_t first, size_t count, Range memory)
{
    std::vector<Block> live;
    uintptr_t least = (count == 1) ? page_size_ : 0;

    for (size_t index = first; index < first + count; index++) {
        least += areas_[index].layout.pages.size();
        for (const Block &block : areas_[index].blocks) {
            if (block.used) {
                live.push_back(block);
            }
        }
    }
    for (unsigned below = 0; below <= all_parts; below++) {
        const Layout layout =
            lay_out(memory, page_size_, below, live.empty() ? 0 : live.back().end);
        const auto is_inside = [&](const Block &block) {
            return layout.pages.holds(block.begin) && layout.pages.holds(block.end - 1);
        };

        if (layout.pages.size() >= least && std::all_of(live.begin(), live.end(), is_inside)) {
            Area area{memory, layout, {}};
            uintptr_t reached = layout.pages.begin;

            for (const Block &block : live) {
                area.blocks.push_back({{reached, block.begin}, false});
                area.blocks.push_back(block);
                reached = block.end;
            }
            area.blocks.push_back({{reached, layout.pages.end}, false});
            tidy(area.blocks);
            areas_[first] = area;
            areas_.erase(areas_.begin() + first + 1, areas_.begin() + first + count);
            return true;
        }
    }
    return false;
}

bool Heap::absorb(Range piece)
{
    size_t upper = 0;

    while (upper < areas_.size() && areas_[upper].memory.begin < piece.begin) {
        upper++;
    }
    const bool below = upper > 0 && areas_[upper - 1].memory.end == piece.begin;
    const bool above = upper < areas_.size() && areas_[upper].memory.begin == piece.end;
    const uintptr_t begin = below ? areas_[upper - 1].memory.begin : 0;
    const uintptr_t end = above ? areas_[upper].memory.end : 0;

    if ((below && above && merge(upper - 1, 2, {begin, end})) ||
        (below && merge(upper - 1, 1, {begin, piece.end})) ||
        (above && merge(upper, 1, {piece.begin, end}))) {
        return true;
    }
    const Layout top = lay_out(piece, page_size_, 0);
    const Layout bottom = lay_out(piece, page_size_, all_parts);
    const Layout layout = bottom.pages.size() > top.pages.size() ? bottom : top;

    if (layout.pages.size() != 0) {
        areas_.insert(areas_.begin() + upper, empty_area(piece, layout));
    }
    return layout.pages.size() != 0;
}

cadastre_heap_status Heap::extend(uintptr_t start, uintptr_t length)
{
    const Range piece{start, start + length};
    const auto is_overlapped = [&](const Area &area) { return area.memory.overlaps(piece); };

    if (!is_valid_memory(start, length) || length < 8 ||
        std::any_of(areas_.begin(), areas_.end(), is_overlapped) || !absorb(piece)) {
        return CADASTRE_HEAP_BAD_AREA;
    }
    for (size_t index = 0; index + 1 < areas_.size();) {
        const Range lower = areas_[index].memory;
        const Range upper = areas_[index + 1].memory;
        const bool merged = lower.end == upper.begin && merge(index, 2, {lower.begin, upper.end});

        index = merged ? 0 : index + 1;
    }
    note_extremes();
    return CADASTRE_HEAP_OK;
}

uintptr_t Heap::get(uintptr_t size)
{
    uint32_t searched = 0;

    for (Area &area : areas_) {
        searched++;
        for (auto block = area.blocks.begin(); size != 0 && block != area.blocks.end(); ++block) {
            if (!block->used && block->size() >= size) {
                const Block segment{{block->begin, block->begin + round_up(size, page_size_)},
                                    true};

                block->begin = segment.end;
                area.blocks.insert(block, segment);
                tidy(area.blocks);
                history_.allocs++;
                history_.lifetime_allocated += segment.size();
                history_.searches += searched;
                history_.max_search = std::max(history_.max_search, searched);
                note_extremes();
                return segment.begin;
            }
        }
    }
    history_.failed_allocs++;
    return 0;
}

Heap::Place Heap::find(uintptr_t address) const
{
    for (size_t area = 0; area < areas_.size(); area++) {
        size_t index = 0;

        for (const Block &block : areas_[area].blocks) {
            if (block.holds(address)) {
                return {!block.used              ? CADASTRE_HEAP_ALREADY_FREE
                        : block.begin != address ? CADASTRE_HEAP_NOT_A_START
                                                 : CADASTRE_HEAP_OK,
                        area, index};
            }
            index++;
        }
    }
    return {CADASTRE_HEAP_OUTSIDE, 0, 0};
}

cadastre_heap_status Heap::put(uintptr_t segment)
{
    const Place place = find(segment);

    if (place.status == CADASTRE_HEAP_OK) {
        std::vector<Block> &blocks = areas_[place.area].blocks;

        history_.frees++;
        history_.lifetime_freed += blocks[place.block].size();
        blocks[place.block].used = false;
        tidy(blocks);
        note_extremes();
    }
    return place.status;
}

cadastre_heap_status Heap::resize(uintptr_t segment, uintptr_t size, uintptr_t *old_size)
{
    const Place place = find(segment);

    if (place.status != CADASTRE_HEAP_OK) {
        return place.status;
    }
    std::vector<Block> &blocks = areas_[place.area].blocks;
    const size_t next = place.block + 1;
    const bool next_is_free = next < blocks.size() && !blocks[next].used;
    const uintptr_t limit = blocks[next_is_free ? next : place.block].end;

    *old_size = blocks[place.block].size();
    if (size > limit - segment) {
        return CADASTRE_HEAP_NO_ROOM;
    }
    const uintptr_t rounded = std::max(page_size_, round_up(size, page_size_));

    history_.resizes++;
    history_.lifetime_allocated += rounded - std::min(rounded, *old_size);
    history_.lifetime_freed += *old_size - std::min(rounded, *old_size);
    if (!next_is_free) {
        blocks.insert(blocks.begin() + next, Block{});
    }
    blocks[place.block].end = segment + rounded;
    blocks[next] = {{segment + rounded, limit}, false};
    tidy(blocks);
    note_extremes();
    return CADASTRE_HEAP_OK;
}

cadastre_heap_status Heap::segment_size(uintptr_t segment, uintptr_t *size) const
{
    const Place place = find(segment);

    if (place.status == CADASTRE_HEAP_OK) {
        *size = areas_[place.area].blocks[place.block].size();
    }
    return place.status;
}

uintptr_t Heap::capacity() const
{
    uintptr_t largest = 0;

    for (const Area &area : areas_) {
        largest = std::max(largest, area.layout.pages.size());
    }
    return largest;
}

std::vector<Block> Heap::blocks() const
{
    std::vector<Block> all;

    for (const Area &area : areas_) {
        all.insert(all.end(), area.blocks.begin(), area.blocks.end());
    }
    return all;
}

std::vector<uintptr_t> Heap::segments() const
{
    std::vector<uintptr_t> starts;

    for (const Block &block : blocks()) {
        if (block.used) {
            starts.push_back(block.begin);
        }
    }
    return starts;
}

cadastre_heap_information Heap::information() const
{
    cadastre_heap_information result{{}, {}, history_};

    for (const Area &area : areas_) {
        for (const Block &block : area.blocks) {
            cadastre_heap_blocks &kind = block.used ? result.Used : result.Free;

            kind.number++;
            kind.total += block.size();
            kind.largest = block.size() > kind.largest ? block.size() : kind.largest;
        }
    }
    result.Stats.size = result.Free.total + result.Used.total;
    result.Stats.free_size = result.Free.total;
    result.Stats.free_blocks = result.Free.number;
    result.Stats.used_blocks = result.Used.number;
    return result;
}

void Heap::note_extremes()
{
    const cadastre_heap_statistics now = information().Stats;

    history_.min_free_size = std::min(history_.min_free_size, now.free_size);
    history_.max_free_blocks = std::max(history_.max_free_blocks, now.free_blocks);
}

} // namespace model
