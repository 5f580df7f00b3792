// ALGOL allows a comment after `end`. Most only tell which `begin` it closes, which indentation
// shows in C++.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Notes an ordinary comment, so that one after a later `end` need not repeat it.
void note_comment(const Site& site, const std::string& comment);

/// Whether the comment after the block's `end` says no more than `end of loop` or `end of scan`
/// does, or only repeats a name or an earlier comment of the procedure.
bool only_marks_end(const Site& site, const Statement& block, const std::string& comment);

}  // namespace a60tocpp::lower
