// Checks the value of --namespace.
#pragma once

#include <string>

namespace a60tocpp {

/// Throws std::invalid_argument with a message for the user.
void check_namespace(const std::string& name);

}  // namespace a60tocpp
