#include "lower/checks.hpp"

#include <algorithm>

#include "lower/expressions.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using cpp::Operator;

/// Whether the value is just a number or a variable, so that writing it computes nothing.
bool cannot_overflow(const Affine& value) {
    return value.terms.empty() ||
           (value.terms.size() == 1 && value.terms[0].factor == 1 && value.constant == 0);
}

cpp::Expression number_or_variable(const Site& site, const Affine& value) {
    return value.terms.empty() ? cpp::number(value.constant) : site.use(*value.terms[0].variable);
}

/// Gives the least and the greatest value of the counter. The loop computes them too, so they add
/// no overflow.
std::vector<cpp::Expression> counter_ends(Site& site, const Statement& loop) {
    const ForElement& element = loop.elements.front();
    auto ends =
        cpp::list_of(value_of(site, element.first_value()), value_of(site, element.limit()));
    if (integer_constant(element.step()) < 0) std::swap(ends[0], ends[1]);
    return ends;
}

cpp::Expression range(std::vector<cpp::Expression> ends) {
    return cpp::conversion(library_type(Library::range), std::move(ends));
}

cpp::Expression extended(cpp::Expression sum, std::int64_t sign, cpp::Expression term) {
    return cpp::binary(std::move(sum), sign < 0 ? Operator::minus : Operator::plus, std::move(term),
                       {});
}

/// Gives the range of a subscript such as `2 * i + k`. Integer arithmetic could overflow where the
/// loop does not, so all of it is done in a60::Range.
cpp::Expression range_sum(Site& site, const Statement& loop, const Affine& subscript) {
    const Quantity* const counter = loop.controlled_variable().quantity;
    const auto& terms = subscript.terms;
    std::optional<cpp::Expression> sum;
    const bool constant_leads =
        terms.front().factor < 0 && (subscript.constant > 0 || terms.front().factor < -1);
    if (constant_leads) sum = cpp::number(subscript.constant);
    for (const auto [variable, factor] : terms) {
        const bool is_first = variable == terms.front().variable;
        const bool meets_range =
            !is_first || (!sum && factor == 1 && terms.size() > 1 && terms[1].variable == counter);
        const bool needs_no_conversion = meets_range && std::abs(factor) == 1;
        cpp::Expression term =
            variable == counter ? range(counter_ends(site, loop)) : site.use(*variable);
        if (variable != counter && !needs_no_conversion) {
            term = range(cpp::list_of(std::move(term)));
        }
        if (std::abs(factor) != 1) {
            term = cpp::binary(cpp::number(std::abs(factor)), Operator::times, std::move(term), {});
        }
        if (sum) {
            sum = extended(std::move(*sum), factor, std::move(term));
        } else if (factor < 0) {
            sum = cpp::expression(cpp::Unary{Operator::minus, std::move(term)});
        } else {
            sum = std::move(term);
        }
    }
    if (subscript.constant == 0 || constant_leads) return std::move(*sum);
    return extended(std::move(*sum), subscript.constant, cpp::number(std::abs(subscript.constant)));
}

cpp::Expression range_of(Site& site, const Statement& loop, const Affine& subscript,
                         const std::pair<Affine, Affine>& ends) {
    if (cannot_overflow(ends.first) && cannot_overflow(ends.second)) {
        if (subscript.factor_of(*loop.controlled_variable().quantity) == 0) {
            return number_or_variable(site, ends.first);
        }
        return cpp::braces(cpp::list_of(number_or_variable(site, ends.first),
                                        number_or_variable(site, ends.second)));
    }
    return cannot_overflow(subscript) ? cpp::braces(counter_ends(site, loop))
                                      : range_sum(site, loop, subscript);
}

}  // namespace

void add_hoisted_checks(Site& site, const Statement& loop) {
    const auto found = site.facts().hoisted->find(&loop);
    if (found == site.facts().hoisted->end()) return;
    std::vector<cpp::Check> checks;
    for (const HoistedCheck& hoisted : found->second) {
        std::vector<cpp::Expression> ranges;
        for (const Affine& subscript : hoisted.subscripts) {
            ranges.push_back(range_of(site, loop, subscript, hoisted.ranges[ranges.size()]));
        }
        auto shared = std::find_if(checks.begin(), checks.end(), [&](const cpp::Check& check) {
            return ranges.size() == 1 && check.ranges.size() == 1 &&
                   cpp::same(check.ranges[0], ranges[0]);
        });
        if (shared == checks.end()) shared = checks.insert(shared, {std::move(ranges), {}});
        for (const Quantity* variable : hoisted.steady) {
            shared->steady.push_back(&site.context.symbols[*variable]);
        }
        shared->arrays.push_back(site.use(*hoisted.array));
    }
    for (cpp::Check& check : checks) site.add(std::move(check));
}

}  // namespace a60tocpp::lower
