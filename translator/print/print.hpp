// From the C++ tree to text.
#pragma once

#include <vector>

#include "cpp/tree.hpp"
#include "print/text.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp::print {

/// Gives a text for each file, unless it reports an error. If `sources` is not null, it adds #line
/// directives.
std::vector<Text> print(cpp::Output& output, const Sources* sources, Diagnostics& diagnostics);

}  // namespace a60tocpp::print
