// For statements whose list has several elements, as in `for i := 1, 5 step 1 until n do S`. All
// the elements share the one body S.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

void add_for_list(Site& site, const Statement& loop);

}  // namespace a60tocpp::lower
