// The .pyi file, which gives the module's types to editors and type checkers.
#pragma once

#include "python/routine.hpp"

namespace a60tocpp::python {

std::string stubs_of(const std::vector<Header>& headers);

}  // namespace a60tocpp::python
