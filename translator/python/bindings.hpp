// The pybind11 code that makes a routine a function of the module.
#pragma once

#include "python/routine.hpp"

namespace a60tocpp::python {

/// Gives the statement `module.def(...);`, indented once.
std::string binding_of(const Routine& routine, const std::string& name_space);

std::string binding_of(const Variable& variable, const std::string& name_space);

/// Gives the lines that help() shows below the signature.
std::vector<std::string> help_of(const Routine& routine);

}  // namespace a60tocpp::python
