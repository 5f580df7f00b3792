// The files in page/assets, which the build embeds.
#pragma once

#include <map>
#include <string_view>

namespace a60tocpp::page {

/// Maps the name of each file to its contents.
const std::map<std::string_view, std::string_view>& assets();

}  // namespace a60tocpp::page
