// Go to statements (Report 4.3): as a goto, as a returned exit, or as an exception.
#pragma once

#include <functional>

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

LabelScopes find_label_scopes(const Facts& facts);

void add_go_to(Site& site, const Expression& destination);

/// Gives the exits to test after a call, or after a use of a formal. An exit needs no test if the
/// enclosing function returns at once anyway.
std::vector<const Quantity*> exits_to_test(const Site& site, const Expression& use);

void add_exit_tests(Site& site, const std::vector<const Quantity*>& exits);

/// Tests the exits, if any, of a call or of a use of a formal. Its value is kept in a temporary
/// meanwhile.
Value tested(Site& site, const Expression& use, Value value);

/// Declares the a60::Exit of each label in the scope that has one.
void add_exits(Site& site, const void* scope);

/// Adds statements, within a try block if jumps to labels of the scope are thrown.
void add_region(Site& site, const void* scope, const std::function<void(Site&)>& add);

/// Gives the statement of a block at which all its thrown jumps land, if none can be thrown from
/// there on. Otherwise it gives null.
const Statement* sole_landing(const Site& site, const Statement& block);

/// Adds the statements before the block's sole landing, within a try block.
void add_region_before_landing(Site& site, const Statement& block,
                               const std::function<void(Site&)>& add);

}  // namespace a60tocpp::lower
