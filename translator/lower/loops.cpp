#include "lower/loops.hpp"

#include <algorithm>

#include "lower/checks.hpp"
#include "lower/expressions.hpp"
#include "lower/for_elements.hpp"
#include "lower/for_lists.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using ElementForm = ForElement::Form;
using LoopKind = cpp::Loop::Kind;

/// Whether the list has only values, which can all be computed before the first round.
bool has_fixed_values(const Facts& facts, const Statement& loop) {
    const Expression& variable = loop.controlled_variable();
    const auto is_single = [](const ForElement& element) {
        return element.form == ElementForm::single;
    };
    if (facts.literal || variable.form != Expression::Form::name ||
        facts.is_lambda(*variable.quantity) ||
        !std::all_of(loop.elements.begin(), loop.elements.end(), is_single)) {
        return false;
    }
    const Effects during = effects_of(facts, loop);
    return std::all_of(loop.elements.begin(), loop.elements.end(), [&](const ForElement& element) {
        const Effects effects = effects_as(facts, element.first_value(), variable.type);
        return effects.is_harmless() && !effects.reads.meets(during.writes);
    });
}

void add_range_for(Site& site, const Statement& loop) {
    const Quantity& variable = *loop.controlled_variable().quantity;
    std::vector<Value> values;
    for (const ForElement& element : loop.elements) {
        values.push_back(value_of(site, element.first_value(), variable.type));
    }
    // The list needs one C++ type.
    if (!std::all_of(values.begin(), values.end(), [](const Value& v) { return v.is_narrow(); })) {
        for (Value& value : values) {
            value = variable.type == Type::real ? as_real(std::move(value))
                                                : as_integer(std::move(value));
        }
    }

    cpp::Loop made{LoopKind::range_for};
    made.values = cpp::braces(code_of(std::move(values)));
    const bool is_counter = site.facts()[variable].counter;
    cpp::Variable& next = is_counter
                              ? site.context.symbols.renew(variable)
                              : site.made_up(variable.spelling, "next", type_of(variable.type));
    site.into(made.start).add(cpp::Declare{&next});
    if (!is_counter) {
        site.into(made.body).add(
            cpp::Evaluate{cpp::assignment(site.use(variable), cpp::use(next))});
    }
    made.body.splice(made.body.end(), body_of(site, loop));
    site.add(std::move(made));
}

/// Lowers `for V := A, B while C`, which runs its body once before the first test.
void add_repeat_until(Site& site, const Statement& loop) {
    LoweredElement first = lower_element(site, loop.elements[0]);
    add_start(site, first);
    LoweredElement lowered = lower_element(site, loop.elements[1]);
    cpp::Loop made{LoopKind::while_};
    Site body = site.into(made.body);
    body.add_closed(body_of(site, loop));
    add_start(body, lowered);
    add_break_if(body, std::move(lowered.test.before),
                 cpp::logical_not(std::move(lowered.test.value)));
    site.add(std::move(made));
}

}  // namespace

void add_loop(Site& site, const Statement& loop) {
    const auto& elements = loop.elements;
    if (elements.size() > 1 && has_fixed_values(site.facts(), loop)) {
        return add_range_for(site, loop);
    }

    const Quantity& variable = *loop.controlled_variable().quantity;
    if (site.facts()[variable].counter) {
        site.add(cpp::Declare{&site.context.symbols.renew(variable)});
    }
    if (elements.size() == 1) {
        add_hoisted_checks(site, loop);
        LoweredElement lowered = lower_element(site, elements[0]);
        add_element(site, std::move(lowered), body_of(site, loop));
    } else if (elements.size() == 2 && elements[0].form == ElementForm::single &&
               elements[1].form == ElementForm::while_) {
        add_repeat_until(site, loop);
    } else {
        add_for_list(site, loop);
    }
}

}  // namespace a60tocpp::lower
