// Reads a procedure's heading (Report 5.4): its formals, the value part that lists those passed by
// value, and the specifications that give their kinds and types.
#pragma once

#include "semantics/program.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// Gives the key by which an identifier is looked up. Its dialect may ignore case, or all but the
/// first few characters.
std::string key_of(const Program& program, const std::string& identifier, Location at);

/// Gives the type in which a declared quantity is held. Some dialects hold integers as reals.
Type held_type(const Program& program, Type type, Location at);

/// Makes the procedure and its formals. Its body is not looked at.
Procedure& declare_procedure(Program& program, Declaration& declaration, Procedure* parent,
                             Diagnostics& diagnostics);

/// Reports where a heading with a 'code' body contradicts the procedure that it stands for.
void compare_headings(Program& program, const Procedure& heading, const Procedure& definition,
                      Diagnostics& diagnostics);

/// Does that for the types of their results alone, and tells whether they agree.
bool compare_results(const Procedure& heading, const Procedure& definition,
                     Diagnostics& diagnostics);

}  // namespace a60tocpp
