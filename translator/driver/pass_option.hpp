// Parses the value of --pass, which says how a parameter is passed in the plain interface.
#pragma once

#include <string>

#include "analysis/choices.hpp"

namespace a60tocpp {

/// Throws std::invalid_argument with a message for the user.
Override parse_override(const std::string& text);

}  // namespace a60tocpp
