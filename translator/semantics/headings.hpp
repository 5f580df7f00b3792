// Procedure headings (Report 5.4).
#pragma once

#include "semantics/program.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// What an identifier is looked up by, under the rules of its file's dialect.
std::string key_of(const Program& program, const std::string& identifier, Location at);

/// A declared type, as its file's dialect holds it.
Type held_type(const Program& program, Type type, Location at);

/// Makes the procedure and its formals. Its body is not looked at.
Procedure& declare_procedure(Program& program, Declaration& declaration, Procedure* parent,
                             Diagnostics& diagnostics);

/// Reports where a heading with a 'code' body contradicts the procedure that it stands for.
void compare_headings(const Procedure& heading, const Procedure& definition,
                      Diagnostics& diagnostics);

}  // namespace a60tocpp
