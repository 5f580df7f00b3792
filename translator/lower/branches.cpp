#include "lower/branches.hpp"

#include <algorithm>

#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using AddBranch = std::function<void(Site&, std::size_t)>;

/// Adds what has to come before a condition, within braces if a goto may pass it.
cpp::Expression settled(Site& site, Deferred condition, bool may_be_passed) {
    site.at = condition.at;
    if (condition.before.empty() || !may_be_passed) {
        site.append(std::move(condition.before));
        return std::move(condition.value);
    }
    cpp::Variable& outcome = site.made_up("condition", "value", type_of(Type::boolean));
    site.enclosing.head->push_front(cpp::statement(cpp::Declare{&outcome}, site.at));
    site.into(condition.before)
        .add(cpp::Evaluate{cpp::assignment(cpp::use(outcome), std::move(condition.value))});
    site.add_closed(std::move(condition.before));
    return cpp::use(outcome);
}

void add_flat(Site& site, Alternatives& choice, const AddBranch& add_branch) {
    cpp::Label& done = site.context.symbols.entities.add_label("choice_made");
    done.is_kept = true;
    const auto branch = [&](std::size_t index) {
        cpp::Block block;
        Site inner = site.into(block);
        add_branch(inner, index);
        return block;
    };
    for (std::size_t i = 0; i < choice.conditions.size(); ++i) {
        cpp::If test{settled(site, std::move(choice.conditions[i]), true), branch(i)};
        site.into(test.then).add(cpp::Goto{&done});
        site.add(std::move(test));
    }
    if (choice.has_else) site.add_closed(branch(choice.conditions.size()));
    site.add(cpp::Target{&done});
}

void add_nested(Site& site, Alternatives& choice, std::size_t index, const AddBranch& add_branch) {
    cpp::If test{settled(site, std::move(choice.conditions[index]), choice.may_be_entered), {}};
    Site then = site.into(test.then);
    add_branch(then, index);
    Site otherwise = site.into(test.otherwise);
    if (index + 1 < choice.conditions.size()) {
        add_nested(otherwise, choice, index + 1, add_branch);
    } else if (choice.has_else) {
        add_branch(otherwise, index + 1);
    }
    site.add(std::move(test));
}

}  // namespace

void add_branches(Site& site, Alternatives choice, const AddBranch& add_branch) {
    // Each `else if` counts toward a C++ compiler's limit on nesting, and one whose condition needs
    // statements is also indented further. So a long chain is written flat, with gotos.
    constexpr std::size_t most_conditions = 100;
    constexpr std::ptrdiff_t most_nested = 3;
    const auto& conditions = choice.conditions;
    const auto needs_statements = [](const Deferred& condition) {
        return !condition.before.empty();
    };
    if (conditions.size() > most_conditions ||
        std::count_if(conditions.begin() + 1, conditions.end(), needs_statements) > most_nested) {
        return add_flat(site, choice, add_branch);
    }
    add_nested(site, choice, 0, add_branch);
}

}  // namespace a60tocpp::lower
