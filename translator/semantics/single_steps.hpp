// The extension step-once. The Report evaluates the B of `for V := A step B until C` twice in each
// round: to add it, and for its sign. Some compilers evaluated it once.
#pragma once

#include <functional>

#include "semantics/program.hpp"

namespace a60tocpp {

/// Where it could matter, rewrites the loops of a block or a body so that they evaluate their steps
/// once in each round. They are still to be resolved, and `find` gives null for an unknown name.
/// The result declares the variables, at most two, that the block then needs.
std::vector<Declaration> evaluate_steps_once(
    Statement& block, const std::function<Quantity*(const Expression&)>& find,
    Diagnostics& diagnostics);

}  // namespace a60tocpp
