#include "lower/assignments.hpp"

#include <algorithm>

#include "lower/expressions.hpp"
#include "lower/order.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using Form = Expression::Form;
using LeftParts = std::vector<const Expression*>;

constexpr std::size_t most_left_parts = 50;  // in one C++ expression `a = b = ...`

bool must_locate_first(const Facts& facts, const Expression& name, const Effects& afterwards) {
    return name.form == Form::name && facts.is_lambda(*name.quantity) &&
           conflict(effects_of_locating(facts, name), afterwards);
}

cpp::Expression place_of(Site& site, const Expression& left, const Effects& afterwards) {
    const Quantity& variable = *left.quantity;
    if (left.form == Form::element) return element(site, left, afterwards);
    if (!must_locate_first(site.facts(), left, afterwards)) return site.use(variable);
    cpp::Variable& place =
        site.made_up(variable.spelling, "place", constant(library_type(Library::place)));
    site.add(cpp::Declare{&place, cpp::method(site.use(variable), "locate")});
    return cpp::use(place);
}

bool is_ordinary_variable(const Expression* left) {
    return left->form == Form::name && !left->quantity->by_name();
}

/// Gives the left parts without repetitions: `x := x := 0` needs only one store, unless x is a
/// lambda.
LeftParts distinct_left_parts(const Facts& facts, const Statement& assignment) {
    LeftParts lefts;
    for (const Expression& left : assignment.left_parts()) {
        const auto repeats = [&](const Expression* earlier) {
            return left.form == Form::name && earlier->quantity == left.quantity;
        };
        const bool is_repeated = lefts.size() <= most_left_parts &&
                                 !facts.is_lambda(*left.quantity) &&
                                 std::any_of(lefts.begin(), lefts.end(), repeats);
        if (!is_repeated) lefts.push_back(&left);
    }
    // If some left part is a lambda, an ordinary variable goes last. It is then stored into first,
    // and holds the value for the others.
    const auto is_lambda = [&](const Expression* left) { return facts.is_lambda(*left->quantity); };
    const auto ordinary = std::find_if(lefts.begin(), lefts.end(), is_ordinary_variable);
    if (ordinary != lefts.end() && std::any_of(lefts.begin(), lefts.end(), is_lambda)) {
        std::rotate(ordinary, ordinary + 1, lefts.end());
    }
    return lefts;
}

/// C++ evaluates `a = b = e` from the right. This gives, for each left part, the effects that come
/// before C++ finds it: those of the value, and of the stores to its right.
std::vector<Effects> effects_before_each(const Facts& facts, const LeftParts& lefts,
                                         const Effects& of_value) {
    std::vector<Effects> effects(lefts.size(), of_value);
    for (std::size_t i = lefts.size(); i-- > 1;) {
        effects[i - 1] = effects[i];
        effects[i - 1].merge(effects_of_locating(facts, *lefts[i]));
        effects[i - 1].faults = effects[i - 1].faults || lefts[i]->form == Form::element;
        effects[i - 1].writes.merge(targets_of(facts, *lefts[i]->quantity));
    }
    return effects;
}

/// Whether writing the value out again for each store gives the same.
bool can_be_repeated(const Facts& facts, const Expression& value, const LeftParts& lefts,
                     Type type) {
    const Effects reading = effects_of(facts, value);
    return value.operands.empty() && value.form != Form::call && value.type == type &&
           reading.is_harmless() &&
           std::none_of(lefts.begin(), lefts.end(), [&](const Expression* left) {
               return reading.reads.meets(targets_of(facts, *left->quantity));
           });
}

cpp::Expression store(Site& site, const Expression& left, cpp::Expression place,
                      cpp::Expression value) {
    if (site.facts().is_lambda(*left.quantity)) {
        return cpp::method(std::move(place), "set", cpp::list_of(std::move(value)));
    }
    if (cpp::same(place, value)) site.context.has_suspect_text = true;
    return cpp::assignment(std::move(place), std::move(value));
}

}  // namespace

cpp::Expression last_store(Site& site, const Statement& assignment) {
    const Facts& facts = site.facts();
    const Expression& right = assignment.value();
    const LeftParts lefts = distinct_left_parts(facts, assignment);
    Type type = Type::none;
    for (const Expression& left : assignment.left_parts()) {
        if (left.type != Type::dynamic) type = left.type;
    }

    const Effects of_value = effects_as(facts, right, type);
    const std::vector<Effects> afterwards = effects_before_each(facts, lefts, of_value);
    std::vector<cpp::Expression> places;
    Value value;
    if (lefts.size() == 1 && must_locate_first(facts, *lefts[0], afterwards[0])) {
        // C++ evaluates the object of a call before its argument.
        Deferred later = deferred(site, right, type);
        places.push_back(later.before.empty() ? cpp::method(site.use(*lefts[0]->quantity), "locate")
                                              : place_of(site, *lefts[0], afterwards[0]));
        site.append(std::move(later.before));
        value = std::move(later.value);
    } else {
        for (const Expression* left : lefts) {
            places.push_back(place_of(site, *left, afterwards[places.size()]));
        }
        value = value_of(site, right, type);
    }
    value.code.is_known_harmless = of_value.is_harmless();

    const auto is_lambda = [&](const Expression* left) { return facts.is_lambda(*left->quantity); };
    if (lefts.size() > 1 &&
        (lefts.size() > most_left_parts || std::any_of(lefts.begin(), lefts.end(), is_lambda))) {
        std::size_t count = lefts.size();
        const bool is_repeated = can_be_repeated(facts, right, lefts, type);
        if (!is_repeated && is_ordinary_variable(lefts.back())) {
            --count;
            site.add(cpp::Evaluate{store(site, *lefts[count], places[count], std::move(value))});
            value = {std::move(places[count]), type};
        } else if (!is_repeated) {
            const cpp::Type held_as = constant(type_of(type == Type::none ? value.type : type));
            value = hold(site, std::move(value), "assigned", held_as);
        }
        for (std::size_t i = count; i-- > 1;) {
            site.add(cpp::Evaluate{store(site, *lefts[i], std::move(places[i]), Value(value))});
        }
        return store(site, *lefts[0], std::move(places[0]), std::move(value));
    }
    cpp::Expression chain = std::move(value);
    for (std::size_t i = lefts.size(); i-- > 0;) {
        chain = store(site, *lefts[i], std::move(places[i]), std::move(chain));
    }
    return chain;
}

}  // namespace a60tocpp::lower
