// The files of project/assets, which the build embeds.
#pragma once

#include <map>
#include <string_view>

namespace a60tocpp::project {

const std::map<std::string_view, std::string_view>& assets();

}  // namespace a60tocpp::project
