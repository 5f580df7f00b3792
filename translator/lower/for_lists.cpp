#include "lower/for_lists.hpp"

#include <algorithm>

#include "cpp/copy.hpp"
#include "cpp/walk.hpp"
#include "lower/for_elements.hpp"
#include "lower/types.hpp"
#include "rewrite/loops.hpp"

namespace a60tocpp::lower {
namespace {

using ElementForm = ForElement::Form;

/// Whether the body returns or goes to a label outside it, so that it cannot become a lambda.
bool jumps_out(const cpp::Block& body) {
    std::unordered_set<const cpp::Label*> inside;
    cpp::for_each_statement(body, [&](const cpp::Statement& s) {
        if (const auto* target = s.as<cpp::Target>()) inside.insert(target->label);
    });
    bool leaves = false;
    cpp::for_each_statement(body, [&](const cpp::Statement& s) {
        leaves = leaves || s.is<cpp::Return>() ||
                 (s.is<cpp::Goto>() && inside.count(s.as<cpp::Goto>()->label) == 0);
    });
    return leaves;
}

BodySize size_of(const cpp::Block& body) {
    BodySize size{0, 0, jumps_out(body)};
    cpp::for_each_statement(body, [&](const cpp::Statement& s) {
        if (s.is<cpp::Evaluate, cpp::If, cpp::Loop, cpp::Switch, cpp::Try>()) ++size.statements;
    });
    cpp::for_each_part_within(body, [&](const cpp::Expression&) { ++size.parts; });
    return size;
}

/// Whether the loop's variable can be a parameter of the body's lambda. It must be a counter that
/// the body only reads.
bool can_be_passed(const Facts& facts, const Statement& loop) {
    const Quantity& variable = *loop.controlled_variable().quantity;
    return facts[variable].counter &&
           !effects_of(facts, loop.loop_body()).writes.contains(variable);
}

void replace(cpp::Function& function, const cpp::Variable& variable, cpp::Variable& by) {
    cpp::for_each_function(function, [&](cpp::Function& inner) {
        cpp::for_each_part_within(inner.body, [&](cpp::Expression& part) {
            if (cpp::variable_in(part) == &variable) part.as<cpp::Use>()->variable = &by;
        });
    });
}

/// Makes the body a lambda, and adds an ordinary loop for each element that calls it.
void add_calling_loops(Site& site, const Statement& loop, cpp::Block body) {
    const Quantity& controlled = *loop.controlled_variable().quantity;
    cpp::Variable& variable = site.context.symbols[controlled];
    cpp::Function function{{}, false, {}, std::move(body)};
    function.may_be_reentered = false;
    std::vector<cpp::Expression> arguments;
    if (can_be_passed(site.facts(), loop)) {
        cpp::Variable& parameter =
            site.context.symbols.entities.add_variable(variable.name, variable.type, false);
        replace(function, variable, parameter);
        function.parameters.push_back({&parameter});
        arguments.push_back(cpp::use(variable));
    }
    cpp::Variable& lambda =
        site.made_up(controlled.spelling, "round", constant({cpp::Type::Form::deduced}));
    site.add(cpp::Declare{&lambda, cpp::expression(cpp::Lambda{std::move(function)})});
    for (const ForElement& element : loop.elements) {
        cpp::Block call = cpp::block_of(
            cpp::statement(cpp::Evaluate{cpp::call(cpp::use(lambda), arguments)}, site.at));
        add_element(site, lower_element(site, element), std::move(call));
    }
}

/// Adds one case of the switch at the top of an a60::ForList loop. The case breaks to run the body.
void add_case(Site& site, cpp::Variable& list, LoweredElement lowered) {
    if (lowered.element.form == ElementForm::step_until) {
        cpp::If starting{cpp::method(cpp::use(list), "starting"), {}};
        Site then = site.into(starting.then);
        Site otherwise = site.into(starting.otherwise);
        add_start(then, lowered);
        add_store(otherwise, std::move(lowered.advance));
        site.add(std::move(starting));
    } else {
        add_start(site, lowered);
    }
    const bool has_test = lowered.element.test.has_value();
    if (has_test) add_break_if(site, std::move(lowered.test.before), std::move(lowered.test.value));
    site.add(cpp::Evaluate{cpp::method(cpp::use(list), "next")});
    has_test ? site.add(cpp::Continue{}) : site.add(cpp::Break{});
}

void add_general_form(Site& site, const Statement& loop, cpp::Block statements) {
    cpp::Variable& list = site.made_up(loop.controlled_variable().quantity->spelling, "list",
                                       library_type(Library::for_list));
    cpp::Loop made{cpp::Loop::Kind::for_};
    site.into(made.start)
        .add(cpp::Declare{
            &list, {}, cpp::list_of(cpp::number(static_cast<std::int64_t>(loop.elements.size())))});
    made.test = cpp::method(cpp::use(list), "more");
    cpp::Switch dispatch{cpp::method(cpp::use(list), "element")};
    for (const ForElement& element : loop.elements) {
        dispatch.cases.push_back({{dispatch.cases.size() + 1}, {}});
        Site alternative = site.into(dispatch.cases.back().body);
        add_case(alternative, list, lower_element(site, element));
    }
    Site body = site.into(made.body);
    body.add(std::move(dispatch));
    body.add_closed(std::move(statements));
    site.add(std::move(made));
}

}  // namespace

void add_for_list(Site& site, const Statement& loop) {
    // The body may be copied or become a lambda, so the declarations that it would put at the head
    // of the function have to go with it.
    cpp::Block head;
    cpp::Block* const outer_head = std::exchange(site.enclosing.head, &head);
    cpp::Block body = body_of(site, loop);
    site.enclosing.head = outer_head;
    body.splice(body.begin(), head);
    const bool literal = site.facts().literal;
    const BodySize size = size_of(body);
    if (!literal && is_worth_copying(size, loop.elements.size()) && cpp::can_be_renewed(body)) {
        for (const ForElement& element : loop.elements) {
            add_element(site, lower_element(site, element),
                        cpp::renewed(body, site.context.symbols.entities));
        }
    } else if (literal || size.jumps_out) {
        add_general_form(site, loop, std::move(body));
    } else {
        add_calling_loops(site, loop, std::move(body));
    }
}

}  // namespace a60tocpp::lower
