// On a large program, fresh pages of memory cost a third of the time.
#pragma once

#include <vector>

#include "source/decode.hpp"

namespace a60tocpp {

/// With the GNU C library, lets each phase reuse what the last one freed, and asks for huge pages.
void prepare_heap(const std::vector<InputFile>& files);

}  // namespace a60tocpp
