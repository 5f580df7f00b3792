// The elements of a for statement's list, of which every form of loop is made. An element is a
// single value `A`, `A step B until C`, or `A while C`.
#pragma once

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

/// The lowered parts of one element. `start` and `advance` are assignments, and the value of each
/// is its last store.
struct LoweredElement {
    const ForElement& element;
    Deferred start = {};  // empty if it would store the variable into itself
    Deferred test = {};
    Deferred advance = {};
};

LoweredElement lower_element(const Site& site, const ForElement& element);

void add_store(Site& site, Deferred store);

/// Adds the element's first assignment, unless it does nothing, as in `for i := i ...`.
void add_start(Site& site, LoweredElement& lowered);

/// Adds the statements `before`, and then `if (condition) break;`.
void add_break_if(Site& site, cpp::Block before, cpp::Expression condition);

/// Adds the code that runs the body for one element of a list.
void add_element(Site& site, LoweredElement lowered, cpp::Block body);

cpp::Block body_of(const Site& site, const Statement& loop);

}  // namespace a60tocpp::lower
