// The Report's expansion of a for statement (4.6.4).
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Replaces the element's checked parts by its assignments and its test. With a step of unknown
/// sign, the test is the chain V until C step B.
void expand(const Program& program, ForElement& element, const Expression& variable);

}  // namespace a60tocpp
