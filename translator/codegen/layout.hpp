// Indents lines, and breaks them at 100 columns.
#pragma once

#include <string>
#include <unordered_set>

#include "codegen/code.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

struct LayoutOptions {
    const std::unordered_set<const Quantity*>& used_labels;
    const Sources* line_directives_for;  // null for none
};

/// Reports code that nests deeper than C++ compilers accept.
std::string lay_out(const Code& code, const LayoutOptions& options, Diagnostics& diagnostics);

}  // namespace a60tocpp
