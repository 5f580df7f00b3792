// Comments and paragraph breaks, put back by their positions.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// The comment that opens a program is about all of it, unless it leads straight into a procedure.
const Comment* title_comment(const Unit& library, const Remarks& remarks);
const Comment* title_comment(const Procedure& main, const Remarks& remarks);

/// Adds the title comment. Call this after lowering the members, which skip that comment only until
/// then.
void add_title(Site& site);

void add_comment(Site& site, const Comment& comment);

/// Adds the comments and the paragraph break that stand before the symbol at that position.
void add_remarks(Site& site, Location at);

/// Adds the comments before a procedure. Those within its heading go above it too.
void add_procedure_remarks(Site& site, const Declaration& declaration);

/// Adds the comment that follows the block's `end`, unless it has been added already.
void add_end_comment(Site& site, const Statement& block, cpp::Remark::Place place);

/// ALGOL may have words in place of a comma, as in `f(a) order: (n)`. This gives the words before a
/// parameter, or null.
const std::string* delimiter_before(const Site& site, Location parameter);

}  // namespace a60tocpp::lower
