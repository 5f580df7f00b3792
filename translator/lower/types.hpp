// The C++ types of values, variables and parameters.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/entities.hpp"

namespace a60tocpp::lower {

cpp::Type type_of(Type type);
cpp::Type library_type(Library item, std::vector<cpp::Type> arguments = {});
cpp::Type constant(cpp::Type type);
cpp::Type reference(cpp::Type type);

/// a60::Array or a60::View.
cpp::Type array_type(Library holder, cpp::Type element, std::size_t rank);

/// The a60::Procedure that can refer to it.
cpp::Type procedure_type(const Facts& facts, const Procedure& procedure);

/// `auto` for a procedure, and for a formal whose type is a template parameter.
cpp::Type declared_type(const Facts& facts, const Quantity& quantity);

/// As the function that stands for an expression gets one of the formals that it depends on.
cpp::Type received_type(const Facts& facts, const Quantity& formal);

}  // namespace a60tocpp::lower
