// The support library, which the build embeds, since a browser has no folder to find it in.
#pragma once

#include <map>
#include <string_view>

namespace a60tocpp {

/// Maps the name of each header, such as a60/array.hpp, to its text.
const std::map<std::string_view, std::string_view>& support_headers();

}  // namespace a60tocpp
