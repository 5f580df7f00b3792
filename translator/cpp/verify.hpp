// Checks the rules that every C++ tree must keep. A broken rule is thrown as an InternalError.
#pragma once

#include <unordered_set>

#include "cpp/tree.hpp"

namespace a60tocpp::cpp {

using VariableSet = std::unordered_set<const Variable*>;

/// Checks the function and its lambdas: each goto has one label in its own function, no goto passes
/// an initialisation or enters a try block, and each `break` and `continue` has its loop. Gives the
/// variables that are used where no declaration within the function is in scope.
VariableSet verify_structure(const Function& function);

/// Calls `verify_structure`, and checks that every variable which it gives is declared `outside`.
void verify(const Function& function, const VariableSet& outside);

/// Checks `Label::jumps` for the labels of the function itself.
void verify_jump_counts(const Function& function);

/// Gives what a function at namespace scope may use without declaring it.
VariableSet namespace_members(const Output& output);

}  // namespace a60tocpp::cpp
