// Finds the roots: the programs and procedures that are translated even if nothing calls them. Any
// other procedure is translated only if a root reaches it.
#pragma once

#include "semantics/check.hpp"
#include "semantics/linker.hpp"

namespace a60tocpp {

/// Gives the key by which a name in an option is matched. It ignores case, blanks and underscores.
std::string option_key(std::string name);

/// Finds the main programs. It is an error to have more than one, except in a project.
std::vector<Statement*> find_mains(Program& program, Diagnostics& diagnostics);

/// Whether there is one program, and its procedures are wanted in its place.
bool is_library_itself(const std::vector<Statement*>& mains, const LinkOptions& options);

/// Adds the procedures that are roots. For a program, these are the other procedures of its file.
/// For a library, they are all outermost procedures, or those that are to be exported.
/// `library_block` is the resolved program for which `is_library_itself` holds, or null.
void add_root_procedures(Program& program, Linker& linker, Statement* library_block,
                         const LinkOptions& options, Diagnostics& diagnostics);

}  // namespace a60tocpp
