// Values in a dialect file that can be read, but hardly say what their writer meant.
#pragma once

#include "intake/settings.hpp"

namespace a60tocpp {

/// Throws a Mistake for a sure slip, such as `layout: c “\n”`, and warns of a likely one.
void refuse_slips(const Setting& setting, Diagnostics& diagnostics);

}  // namespace a60tocpp
