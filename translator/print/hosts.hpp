// Protects a generated header from its host's macros, and from clashes with other headers.
#pragma once

#include <set>
#include <string>

#include "cpp/tree.hpp"
#include "print/lines.hpp"

namespace a60tocpp::print {

/// Gives the names in the file that a host may have defined as macros.
std::set<std::string> endangered_names(cpp::File& file);

/// Gives a name made from a checksum of the code. It names a namespace around a header's inline
/// functions, so that the linker cannot confuse them with another header's of the same name.
std::string fingerprint(const Lines& code);

}  // namespace a60tocpp::print
