// Copies of statements that can stand beside the original.
#pragma once

#include "cpp/tree.hpp"

namespace a60tocpp::cpp {

/// Whether `renewed` can copy the block: it must hold no lambda, and declare no variable that
/// outlives it.
bool can_be_renewed(const Block& block);

/// Copies the block, and gives the copy labels and variables of its own.
Block renewed(const Block& block, Entities& entities);

}  // namespace a60tocpp::cpp
