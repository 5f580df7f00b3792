// Gives every identifier its quantity (Report 4.1.3, 5), in all that the roots reach.
#pragma once

#include "semantics/check.hpp"

namespace a60tocpp {

void resolve(Program& program, const ScannedText& text, const LinkOptions& options,
             Diagnostics& diagnostics);

}  // namespace a60tocpp
