// Types and expressions as text, with the parentheses that they need.
#pragma once

#include "print/library_use.hpp"

namespace a60tocpp::print {

void write(Document& out, const cpp::Type& type, LibraryUse& library);
void write(Document& out, const cpp::Expression& expression, LibraryUse& library);

/// Writes "a, b, c".
void write(Document& out, const std::vector<cpp::Expression>& items, LibraryUse& library);

/// Writes "(real x, integer n)".
void write_parameters(Document& out, const cpp::Function& function, LibraryUse& library);

/// Writes all that comes before the lambda's body.
void write_head(Document& out, const cpp::Lambda& lambda, LibraryUse& library);

}  // namespace a60tocpp::print
