// A file of C++, and where each of its lines comes from.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "source/source_file.hpp"

namespace a60tocpp::print {

/// Where one line of C++ comes from: the start of an ALGOL statement, heading or comment. `second`
/// is set if the line holds two statements.
struct Origin {
    std::optional<Location> first;
    std::optional<Location> second;
};

struct Text {
    std::string text;
    std::vector<Origin> origins;
};

}  // namespace a60tocpp::print
