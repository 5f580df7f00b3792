// Writes a port's README: how to use the project, what is in it, and what to review.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"

namespace a60tocpp::project {

inline constexpr std::string_view page_name = "side-by-side.html";

std::string readme(cpp::Output& output, const Facts& facts, const Diagnostics& diagnostics,
                   const std::string& further_uses);

}  // namespace a60tocpp::project
