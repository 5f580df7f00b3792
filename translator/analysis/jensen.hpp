// Looks for Jensen's device. In `sum(i, 1, n, a[i])`, the procedure assigns to its first formal and
// evaluates its last one again and again, so that the last acts as a function of the first.
#pragma once

#include "analysis/sketch.hpp"

namespace a60tocpp {

/// How one formal that the procedure only reads is related to the formals that it assigns to.
/// Below, "it" is the former, and each set holds some of the latter.
struct Dependence {
    /// These are set afresh for its evaluations, by a for statement or to a value that the
    /// procedure itself never reads.
    Sketch::Set set_for_it;

    /// These would be in `set_for_it`, but are only counted up or otherwise updated.
    Sketch::Set updated_for_it;

    Sketch::Set changing;          // may change between two of its evaluations
    Sketch::Set changing_in_loop;  // changed by a loop around one of its evaluations
    Sketch::Set renewed;           // usually set again between one evaluation and the next

    /// These are set before its first evaluation and again before most others, as x is in
    /// `x := a; s := fx; x := b; s := s + fx`.
    Sketch::Set set_for_each;
    Sketch::Set computed_from_it;  // stored into by a statement that evaluates it
    Sketch::Set only_updated;      // changing, but after its first evaluation only as in t := t + h
    Sketch::Set controlled;        // the variables of all for statements
    bool is_only_tested = true;    // it is only compared, or bounds a loop
    bool limits_loop = false;      // it is read by the test at the `until` of a loop
};

/// Gives a Dependence for each watched quantity. It is empty for an array, and for a quantity that
/// is assigned to.
std::vector<Dependence> dependences_in(const Sketch& sketch);

}  // namespace a60tocpp
