#include "lower/jumps.hpp"

#include <algorithm>

#include "lower/branches.hpp"
#include "lower/expressions.hpp"
#include "lower/order.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

bool lands_here(const EnclosingFunction& enclosing, const Quantity& label) {
    return enclosing.is_body && !label.is_formal() && label.owner == enclosing.procedure;
}

bool can_return(const Site& site, const Quantity& exit) {
    return exit.owner->role == Procedure::Role::signature ||
           (site.enclosing.returns_exits && !site.facts()[exit].never_returned &&
            (!site.facts().literal || exit.is_formal()));
}

void add_return(Site& site) {
    const bool has_result = !site.enclosing.is_body || site.enclosing.procedure->type != Type::none;
    site.add(has_result ? cpp::Return{cpp::braces({})} : cpp::Return{});
}

/// `is_taken` says that a callee has already taken the label's exit.
void add_exit(Site& site, const Quantity& label, bool is_taken) {
    const Type type = site.enclosing.procedure->type;
    if (!can_return(site, label)) {
        site.add(cpp::Evaluate{cpp::method(site.use(label), "jump"), true});
    } else if (is_taken) {
        add_return(site);
    } else {
        site.add(cpp::Return{type == Type::none
                                 ? cpp::method(site.use(label), "take")
                                 : cpp::typed_method(site.use(label), "take", type_of(type))});
    }
}

void add_jump(Site& site, const Quantity& label, bool is_taken) {
    const EnclosingFunction& enclosing = site.enclosing;
    if (!lands_here(enclosing, label)) return add_exit(site, label, is_taken);
    if (label.loop != nullptr &&
        std::count(enclosing.loops.begin(), enclosing.loops.end(), label.loop) == 0) {
        const char* const cause = "go to a label inside a for statement, from outside";
        return site.add(cpp::Evaluate{
            cpp::call(Library::undefined, cpp::list_of(string_literal(cause))), true});
    }
    site.add(cpp::Goto{&site.context.symbols.label(label)});
}

/// Adds an `if`, and gives the site of its body.
Site add_if(Site& site, cpp::Expression condition, bool only_looks) {
    condition.is_known_harmless = only_looks;
    site.add(cpp::If{std::move(condition), {}});
    return site.into(site.block.back().as<cpp::If>()->then);
}

Site add_test(Site& site, const Quantity& label, std::string_view question) {
    return add_if(site, cpp::method(site.use(label), question), question == "taken");
}

void add_exit_test(Site& site, const Quantity& label) {
    Site then = add_test(site, label, lands_here(site.enclosing, label) ? "landed" : "taken");
    add_jump(then, label, true);
}

/// Whether the statement may throw a jump, or go to a label that stands before the landing.
bool may_go_back(const Facts& facts, const Statement& statement, const Statement& landing) {
    bool goes_back = effects_of(facts, statement).jumps;
    for_each_part_within(statement, [&](const Expression& part) {
        const Quantity* const used = part.quantity;
        goes_back = goes_back || (used != nullptr && (used->kind == Kind::switch_ ||
                                                      (used->is_label() && used->at < landing.at)));
    });
    return goes_back;
}

void add_switch(Site& site, const Expression& designator) {
    cpp::Switch dispatch{value_of(site, designator.operands[0], Type::integer)};
    for (const Expression& label : designator.quantity->procedure->body->switch_list()) {
        dispatch.cases.push_back({{dispatch.cases.size() + 1}, {}});
        Site alternative = site.into(dispatch.cases.back().body);
        add_jump(alternative, *label.quantity, false);
    }
    dispatch.cases.push_back({{0}, cpp::block_of(cpp::statement(cpp::Break{}, site.at))});
    site.add(std::move(dispatch));
}

/// Clang cannot see that a60::go_to may not return, and would take a recursion that ends in one for
/// an endless one. So there the test for an undefined label is written out.
void add_computed_jump(Site& site, const Expression& destination) {
    Value label = value_of(site, destination, Type::label);
    if (!site.facts()[*site.enclosing.procedure].recursive) {
        return site.add(cpp::Evaluate{cpp::call(Library::go_to, cpp::list_of(std::move(label)))});
    }
    const cpp::Variable* const variable = cpp::variable_in(label.code);
    if (variable == nullptr || !(variable->type == type_of(Type::label))) {
        label = hold(site, std::move(label), "label");
    }
    add_if(site, cpp::method(label.code, "is_defined"), true)
        .add(cpp::Evaluate{cpp::method(label.code, "jump"), true});
}

}  // namespace

LabelScopes find_label_scopes(const Facts& facts) {
    LabelScopes scopes;
    for (const Quantity& label : facts.program->quantities) {
        if (!facts.is_exit(label) || !facts[*label.owner].translated) continue;
        const Procedure& owner = *label.owner;
        const void* scope = &owner;
        if (!label.is_formal()) {
            const auto& on_body = owner.body->labels;
            const bool is_on_body = std::any_of(on_body.begin(), on_body.end(), [&](const Name& n) {
                return n.quantity == &label;
            });
            if (!is_on_body && !label.block->declarations.empty()) scope = label.block;
            if (facts[label].has_exit && !facts[label].global) {
                scopes.exits[scope].push_back(&label);
            }
        }
        if (facts[label].thrown) {
            scopes.caught[label.loop != nullptr ? label.loop : scope].push_back(&label);
        }
    }
    return scopes;
}

void add_go_to(Site& site, const Expression& destination) {
    if (destination.form == Expression::Form::name && site.facts().is_exit(*destination.quantity)) {
        add_jump(site, *destination.quantity, false);
    } else if (destination.form == Expression::Form::conditional) {
        Alternatives choice{{}, true};
        for (std::size_t i = 0; i < destination.condition_count(); ++i) {
            choice.conditions.push_back(deferred(site, destination.condition(i), Type::boolean));
        }
        add_branches(site, std::move(choice), [&](Site& branch, std::size_t index) {
            add_go_to(branch, destination.arm(index));
        });
    } else if (site.facts().inline_switches->count(&destination) != 0) {
        add_switch(site, destination);
    } else {
        add_computed_jump(site, destination);
    }
}

std::vector<const Quantity*> exits_to_test(const Site& site, const Expression& use) {
    const Facts& facts = site.facts();
    std::vector<const Quantity*> exits = facts.exits_of(use);
    const auto is_needless = [&](const Quantity* exit) {
        return (!exit->is_label() && exit->kind == Kind::simple && !facts.is_lambda(*exit)) ||
               (&use == site.enclosing.last_call && can_return(site, *exit));
    };
    exits.erase(std::remove_if(exits.begin(), exits.end(), is_needless), exits.end());
    return exits;
}

void add_exit_tests(Site& site, const std::vector<const Quantity*>& exits) {
    const bool has_nameless =
        std::any_of(exits.begin(), exits.end(), [](auto* exit) { return !exit->is_label(); });
    for (const Quantity* exit : exits) {
        if (exit->is_label() &&
            (!has_nameless || lands_here(site.enclosing, *exit) || !can_return(site, *exit))) {
            add_exit_test(site, *exit);
        }
    }
    if (!has_nameless) return;
    const cpp::LibraryFunction jumping{Library::jumping, false};
    Site then = add_if(site, cpp::call(cpp::expression(jumping)), true);
    add_return(then);
}

Value tested(Site& site, const Expression& use, Value value) {
    const std::vector<const Quantity*> exits = exits_to_test(site, use);
    if (exits.empty()) return value;
    value = hold(site, std::move(value), use.quantity->spelling);
    add_exit_tests(site, exits);
    return value;
}

void add_exits(Site& site, const void* scope) {
    const auto& exits = site.context.label_scopes.exits;
    const auto found = exits.find(scope);
    if (found == exits.end()) return;
    for (const Quantity* label : found->second) {
        site.add(cpp::Declare{&site.context.symbols[*label]});
    }
}

/// C++ cannot jump into a try block, so the handler starts it again and it jumps from within.
void add_region(Site& site, const void* scope, const std::function<void(Site&)>& add) {
    const auto& caught = site.context.label_scopes.caught;
    const auto found = caught.find(scope);
    if (found == caught.end()) return add(site);
    const Labels& labels = found->second;
    cpp::Label* resume = nullptr;
    if (std::any_of(labels.begin(), labels.end(),
                    [](auto* label) { return !label->is_formal(); })) {
        resume = &site.context.symbols.entities.add_label("after_jump");
        site.add(cpp::Target{resume});
    }

    cpp::Try region;
    Site body = site.into(region.body);
    for (const Quantity* label : labels) {
        if (!label->is_formal()) add_exit_test(body, *label);
    }
    add(body);
    Site handler = body.into(region.handler);
    for (const Quantity* label : labels) {
        if (label->is_formal()) {
            add_exit_test(handler, *label);
        } else {
            add_test(handler, *label, "taken").add(cpp::Goto{resume});
        }
    }
    handler.add(cpp::Rethrow{});
    site.add(std::move(region));
}

const Statement* sole_landing(const Site& site, const Statement& block) {
    const auto found = site.context.label_scopes.caught.find(&block);
    if (found == site.context.label_scopes.caught.end()) return nullptr;
    const auto is_thrown = [&](const Name& label) { return site.facts()[*label.quantity].thrown; };
    std::size_t landings = 0;
    const Statement* first = nullptr;
    for (const Statement& statement : block.body) {
        landings += static_cast<std::size_t>(
            std::count_if(statement.labels.begin(), statement.labels.end(), is_thrown));
        if (first == nullptr && landings != 0) first = &statement;
        if (first != nullptr && may_go_back(site.facts(), statement, *first)) return nullptr;
    }
    return landings == found->second.size() ? first : nullptr;
}

void add_region_before_landing(Site& site, const Statement& block,
                               const std::function<void(Site&)>& add) {
    cpp::Try region;
    Site body = site.into(region.body);
    add(body);
    Site handler = body.into(region.handler);
    for (const Quantity* label : site.context.label_scopes.caught.at(&block)) {
        add_exit_test(handler, *label);
    }
    handler.add(cpp::Rethrow{});
    site.add(std::move(region));
}

}  // namespace a60tocpp::lower
