// What a function, with its lambdas, does with each variable.
#pragma once

#include <unordered_map>

#include "tidy/expressions.hpp"

namespace a60tocpp::tidy {

struct Usage {
    bool is_named = false;
    bool is_changed = false;     // it is assigned to, or passed to what may assign to it
    bool is_needed = false;      // it is read, other than to compute its own next value
    bool feeds_effects = false;  // it is read for its own next value, which has side effects

    [[nodiscard]] bool is_read() const { return is_needed || feeds_effects; }
};

using Usages = std::unordered_map<const Variable*, Usage>;

Usages usage_in(Function& outermost);

}  // namespace a60tocpp::tidy
