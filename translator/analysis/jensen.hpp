// What a routine's body shows of Jensen's device: formals that are meant to be expressions in
// others.
#pragma once

#include "analysis/sketch.hpp"

namespace a60tocpp {

/// How the formals that the routine assigns to stand to one that it only reads.
struct Dependence {
    /// Set afresh for its evaluations, to a value that the routine itself never reads.
    Sketch::Set set_for_it;

    /// The same, but only counted up or otherwise updated.
    Sketch::Set stepped_for_it;

    /// Those that may change between two of its evaluations.
    Sketch::Set changing;
    Sketch::Set changing_in_loop;  // around one of them
    Sketch::Set renewed;           // from most of them to the next

    /// These are set before its first evaluation and again before most others, as x is in
    /// `x := a; s := fx; x := b; s := s + fx`.
    Sketch::Set set_for_each;
    Sketch::Set computed_from_it;
    Sketch::Set only_updated;  // after it has been evaluated
    Sketch::Set controlled;    // by any for statement
    bool is_only_tested = true;
    bool limits_loop = false;
};

/// One for each watched quantity. That of an assigned one is empty.
std::vector<Dependence> dependences_in(const Sketch& sketch);

}  // namespace a60tocpp
