// The order of evaluation, which ALGOL fixes and C++ leaves open.
#pragma once

#include <functional>

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

/// Something to be evaluated in its turn.
struct Operand {
    Effects effects;
    std::function<Value(Site&)> lower;
    std::string stem = {};                  // starts the name of its temporary, if it needs one
    std::optional<cpp::Type> held_as = {};  // the temporary's type, if not the value's
};

Operand operand(const Facts& facts, const Expression& expression, Type wanted);

/// Lowers operands from left to right. An operand goes into a temporary if a later one, or what
/// happens `afterwards`, could disturb it.
std::vector<Value> in_order(Site& site, const std::vector<Operand>& operands,
                            Effects afterwards = {});

/// Evaluates a value now, into a temporary.
Value hold(Site& site, Value value, const std::string& stem,
           const std::optional<cpp::Type>& held_as = {});

/// Holds the part of a chain that stands before operand `next`. The temporary is named for its
/// role there, as `first_factor` and `partial_sum` are.
Value hold_start(Site& site, Value value, const Expression& chain, std::size_t next);

/// Gives the name of what the expression uses or calls, or else `role`.
std::string stem_of(const Expression& expression, const std::string& role);

}  // namespace a60tocpp::lower
