// The table of the passes, and ways to run only a part of it.
#pragma once

#include <functional>
#include <string>
#include <tuple>
#include <vector>

#include "cpp/tree.hpp"
#include "source/pass_order.hpp"

namespace a60tocpp::tidy {

class Budget;

/// A pass takes whichever of these it needs. The block is the function's body.
using PassArguments = std::tuple<cpp::Function&, cpp::Block&, cpp::Entities&, Budget&>;

/// A step of the table is one pass, or a group of steps.
struct TableStep {
    enum class Kind : std::uint8_t {
        pass,
        for_each_function,  // a function at namespace scope, and then each lambda in it
        if_it_has_gotos,
        until_nothing_changes,
    };

    Kind kind = Kind::pass;
    std::vector<TableStep> steps = {};

    /// The second time that `make_guards` stands in the table, its name is `make_guards.2`.
    std::string name = {};
    std::function<bool(const PassArguments&)> run = {};  // tells whether to repeat the group
    std::vector<After> after = {};
};

using Steps = std::vector<TableStep>;

const Steps& usual_steps();
const Steps& literal_steps();

/// Calls `visit` on each pass in the table, from first to last.
template <class Table, class Visit>
void for_each_pass(Table& steps, Visit&& visit) {
    for (auto& step : steps)
        step.kind == TableStep::Kind::pass ? visit(step) : for_each_pass(step.steps, visit);
}

// These throw std::invalid_argument, with all the names, if no pass has this one.

/// Gives the table up to that pass, which is the last that is left.
Steps steps_up_to(const std::string& name, Steps steps = usual_steps());

/// Gives that pass alone, after the count of the jumps that every pass relies on.
Steps step_alone(const std::string& name);

}  // namespace a60tocpp::tidy
