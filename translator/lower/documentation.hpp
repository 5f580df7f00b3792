// The Doxygen comment above each routine of a library.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Adds all the comments that stand above a function.
void add_documentation(Site& site, const Procedure& procedure);

/// Adds the comment of a public variable, which starts with the user's `comments`.
void add_documentation(Site& site, const Quantity& variable,
                       const std::vector<const Comment*>& comments);

/// Adds text that the translator made up, as part of a Doxygen comment.
void add_doxygen(Site& site, std::string text);

/// Gives what the analysis knows of a routine's parameters and state, a sentence for each line.
std::vector<std::string> contract_lines(const Facts& facts, const Procedure& routine);

/// Gives "a", "a and b" or "a, b and c".
std::string joined(const std::vector<std::string>& items);

}  // namespace a60tocpp::lower
