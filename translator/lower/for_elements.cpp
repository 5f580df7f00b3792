#include "lower/for_elements.hpp"

#include "lower/assignments.hpp"
#include "lower/expressions.hpp"
#include "lower/jumps.hpp"
#include "lower/statements.hpp"

namespace a60tocpp::lower {
namespace {

using ElementForm = ForElement::Form;
using LoopKind = cpp::Loop::Kind;

Deferred deferred_store(const Site& site, const Statement& assignment) {
    Deferred store{{}, {}, site.at};
    Site apart = site.into(store.before);
    store.value.code = last_store(apart, assignment);
    return store;
}

/// Whether the element starts as in `for i := i ...`, so that its first assignment does nothing.
bool starts_as_it_is(const Facts& facts, const ForElement& element) {
    const Expression& variable = element.variable();
    const Expression& first = element.first_value();
    return variable.form == Expression::Form::name && first.form == variable.form &&
           first.quantity == variable.quantity && !facts.is_lambda(*variable.quantity);
}

/// Whether the element suits the head of a C++ for statement. `for x := A while C` assigns A before
/// every round, so A would stand there twice, and has to be short.
bool fits_for_head(const Facts& facts, const LoweredElement& lowered) {
    constexpr std::size_t most_parts_repeated = 7;
    const ForElement& element = lowered.element;
    if (element.form == ElementForm::step_until) return true;
    if (starts_as_it_is(facts, element)) return false;
    bool tests_variable = false;
    for_each_part(*element.test, [&](const Expression& part) {
        tests_variable = tests_variable || part.quantity == element.variable().quantity;
    });
    std::size_t parts = 0;
    for_each_part(element.first_value(), [&](const Expression&) { ++parts; });
    return tests_variable && lowered.start.before.empty() && lowered.test.before.empty() &&
           parts <= most_parts_repeated;
}

void add_for(Site& site, LoweredElement lowered, cpp::Block statements) {
    const ForElement& element = lowered.element;
    cpp::Loop loop{LoopKind::for_};
    site.append(std::move(lowered.start.before));
    if (!starts_as_it_is(site.facts(), element)) {
        site.into(loop.start).add(cpp::Evaluate{std::move(lowered.start.value.code)});
    }

    Site body = site.into(loop.body);
    if (lowered.test.before.empty()) {
        loop.test = cpp::Expression(std::move(lowered.test.value));
    } else {
        add_break_if(body, std::move(lowered.test.before),
                     cpp::logical_not(std::move(lowered.test.value)));
    }
    Deferred advance = element.form == ElementForm::while_ ? deferred_store(site, element.start())
                                                           : std::move(lowered.advance);
    if (advance.before.empty()) {
        body.append(std::move(statements));
        loop.advance = std::move(advance.value.code);
    } else {
        body.add_closed(std::move(statements));
        add_store(body, std::move(advance));
    }
    site.add(std::move(loop));
}

void add_while(Site& site, LoweredElement lowered, cpp::Block statements) {
    cpp::Loop loop{LoopKind::while_};
    Site body = site.into(loop.body);
    add_start(body, lowered);
    add_break_if(body, std::move(lowered.test.before),
                 cpp::logical_not(std::move(lowered.test.value)));
    body.add_closed(std::move(statements));
    site.add(std::move(loop));
}

}  // namespace

LoweredElement lower_element(const Site& site, const ForElement& element) {
    LoweredElement lowered{element};
    if (!starts_as_it_is(site.facts(), element)) {
        lowered.start = deferred_store(site, element.start());
    }
    if (element.test) lowered.test = deferred(site, *element.test, Type::boolean);
    if (element.form == ElementForm::step_until) {
        lowered.advance = deferred_store(site, element.advance());
    }
    return lowered;
}

void add_store(Site& site, Deferred store) {
    site.into(store.before).add(cpp::Evaluate{std::move(store.value.code)});
    site.add_closed(std::move(store.before));
}

void add_start(Site& site, LoweredElement& lowered) {
    if (!starts_as_it_is(site.facts(), lowered.element)) add_store(site, std::move(lowered.start));
}

void add_break_if(Site& site, cpp::Block before, cpp::Expression condition) {
    site.into(before).add(
        cpp::If{std::move(condition), cpp::block_of(cpp::statement(cpp::Break{}, site.at))});
    site.add_closed(std::move(before));
}

void add_element(Site& site, LoweredElement lowered, cpp::Block body) {
    if (lowered.element.form == ElementForm::single) {
        add_start(site, lowered);
        site.add_closed(std::move(body));
    } else if (fits_for_head(site.facts(), lowered)) {
        add_for(site, std::move(lowered), std::move(body));
    } else {
        add_while(site, std::move(lowered), std::move(body));
    }
}

cpp::Block body_of(const Site& site, const Statement& loop) {
    cpp::Block block;
    Site body = site.into(block);
    site.enclosing.loops.push_back(&loop);
    add_region(body, &loop, [&](Site& region) { add_inner(region, loop.loop_body()); });
    site.enclosing.loops.pop_back();
    return block;
}

}  // namespace a60tocpp::lower
