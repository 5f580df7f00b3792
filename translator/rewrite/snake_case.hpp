// Respells names such as NEXT GRID POINT and nextGridPoint as next_grid_point.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Sets the spelling of every quantity, with the word breaks of its declaration.
void spell_in_snake_case(Program& program);

/// ALGOL ignores blanks within a name. This gives the name with a blank wherever its declaration
/// has a gap.
std::string written_name(const Quantity& quantity, const Sources& sources);

}  // namespace a60tocpp
