// Whether two pieces of ALGOL say the same, apart from layout and comments.
#pragma once

#include "syntax/tree.hpp"

namespace a60tocpp {

bool same_text(const Expression& a, const Expression& b);

/// Statements with labels or declarations are never the same.
bool same_text(const Statement& a, const Statement& b);

}  // namespace a60tocpp
