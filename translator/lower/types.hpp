// The C++ types of values, variables and parameters.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/entities.hpp"

namespace a60tocpp::lower {

cpp::Type type_of(Type type);
cpp::Type library_type(Library item, std::vector<cpp::Type> arguments = {});
cpp::Type constant(cpp::Type type);
cpp::Type reference(cpp::Type type);

/// Gives the type of an a60::Array or an a60::View, as `holder` says.
cpp::Type array_type(Library holder, cpp::Type element, std::size_t rank);

/// Gives the type that can refer to the procedure: an a60::Procedure, or its counterpart for a
/// switch or for the plain interface.
cpp::Type procedure_type(const Facts& facts, const Procedure& procedure);

/// Gives the type in the quantity's declaration. It is `auto` for a procedure, and for a formal
/// whose type is a template parameter.
cpp::Type declared_type(const Facts& facts, const Quantity& quantity);

/// In the plain interface, an expression is passed as a function of other formals. This gives the
/// type in which that function receives one of them.
cpp::Type received_type(const Facts& facts, const Quantity& formal);

}  // namespace a60tocpp::lower
