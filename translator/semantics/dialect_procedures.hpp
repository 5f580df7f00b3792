// What a dialect's own procedures, in ALGOL or with C++ in braces, can do beyond a program's.
#pragma once

#include <functional>

#include "semantics/program.hpp"

namespace a60tocpp {

/// Declares such a procedure. A formal without a type takes an actual of any kind, if it is in the
/// value part or if the body tests its type.
Procedure& declare_dialect_procedure(Program& program, Declaration& declaration,
                                     Diagnostics& diagnostics);

/// In `sqrt := if x < 0 then 0 else sqrt(x)`, the call can only mean the inherited sqrt, since as a
/// recursion it would never end. This gives such calls the name `#inherited sqrt`.
void redirect_endless_recursion(const Program& program, Declaration& declaration,
                                Diagnostics& diagnostics);

/// Makes `begin #beginprint; print(a); print(b); #endprint end` of `print(a, b)`, for a procedure
/// that takes `many` actuals or `labels` them. The result is still to be resolved.
void repeat_call(const Program& program, Statement& call, const Environment::Entry& entry,
                 Quantity& callee);

/// Makes `max(max(a, b), c)` of `max(a, b, c)`, for a function that takes `many` actuals.
void fold_call(Expression& call, Diagnostics& diagnostics);

/// Makes `#quotient(a, b)` of `a ÷ b`, and likewise for ↑, if the dialect has its own procedure.
void call_own_operators(const Program& program, Expression& chain, Diagnostics& diagnostics);

}  // namespace a60tocpp
