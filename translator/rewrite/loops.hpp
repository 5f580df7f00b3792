// Rewrites that give the analysis simple for statements, whose subscripts it can prove.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Turns a loop that is spelt out with a counter, a test and a jump back into a for statement.
void find_counted_loops(Program& program);

/// Turns `for i := 1 step 1 until k - 1, k + 1 step 1 until n do S` into two loops, where S is
/// short.
void split_for_lists(Program& program);

/// The size of a loop's body, in the tree of either language.
struct BodySize {
    std::size_t statements = 0;
    std::size_t parts = 0;  // of its expressions
    bool jumps_out = false;
};

/// Tells whether a for list should get a copy of its body for each element.
///
/// `split_for_lists` copies before the analysis, so that each copy gets its own subscript proofs.
/// The lowering asks again for the bodies that are left: those with a label or a declaration, and
/// the longer ones that jump out, which only the analysis can tell.
bool is_worth_copying(BodySize body, std::size_t elements);

}  // namespace a60tocpp
