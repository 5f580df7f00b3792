// A routine has one C++ interface for every caller. The few calls from ALGOL that this cannot serve
// go to a private copy of the procedure.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Whether any file has an own array whose bounds can change. The functions below take the answer
/// as `arrays_move`.
bool has_moving_arrays(const Program& program);

/// Whether any call of the procedure could need the copy.
bool may_need_copy(const Procedure& exported, bool arrays_move);

bool needs_copy(const Procedure& exported, const std::vector<Expression>& actuals,
                bool arrays_move);

}  // namespace a60tocpp
