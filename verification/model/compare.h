// Holding what the real heap reports against the model.
#pragma once

#include "model/heap_model.h"

namespace model
{

// Each throws at the first difference.
void compare(const cadastre_heap_blocks &actual, const cadastre_heap_blocks &expected);
void compare(const cadastre_heap_statistics &actual, const cadastre_heap_statistics &expected);
void compare(const std::vector<Block> &actual, const std::vector<Block> &expected);

// A cadastre_block_visitor whose argument is a std::vector<Block>.
bool collect_block(void *start, uintptr_t size, bool used, void *blocks);

} // namespace model
