// Chains of conditions, for statements, expressions and jumps alike.
#pragma once

#include <functional>

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

struct Alternatives {
    std::vector<Deferred> conditions;
    bool has_else = false;
    bool may_be_entered = false;  // a jump from outside may land in one of the branches
};

/// `add_branch` is given the number of a branch, from 0.
void add_branches(Site& site, Alternatives choice,
                  const std::function<void(Site&, std::size_t)>& add_branch);

}  // namespace a60tocpp::lower
