// The passes of the analysis and of the tidying each stand in one table, with their constraints.
#pragma once

#include <string_view>

namespace a60tocpp {

/// A pass has to come after the one that is named here. A test checks that it does.
struct After {
    std::string_view pass;
    std::string_view because;
};

}  // namespace a60tocpp
