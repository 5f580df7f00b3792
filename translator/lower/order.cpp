#include "lower/order.hpp"

#include "lower/expressions.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

Value hold_in(Site& site, Value value, cpp::Variable& temporary) {
    const Type type = value.type;
    site.add(cpp::Declare{&temporary, cpp::Expression(std::move(value))});
    return {cpp::use(temporary), type, -1, true};
}

/// Gives the two words that name what stands to the left of the operator.
std::pair<std::string, std::string> role_before(Symbol joint, bool is_first) {
    if (is_logical(joint)) return {is_first ? "first" : "partial", "condition"};
    if (is_relational(joint)) return {"compared", "value"};
    if (joint == Symbol::power) return {"base", "value"};
    if (is_adding(joint)) {
        return is_first ? std::pair("first", "term") : std::pair("partial", "sum");
    }
    if (!is_first) return {"partial", "product"};
    return joint == Symbol::times ? std::pair("first", "factor") : std::pair("dividend", "value");
}

}  // namespace

Operand operand(const Facts& facts, const Expression& expression, Type wanted) {
    return {effects_as(facts, expression, wanted),
            [&expression, wanted](Site& site) { return value_of(site, expression, wanted); },
            stem_of(expression, wanted == Type::boolean ? "condition" : "argument")};
}

std::vector<Value> in_order(Site& site, const std::vector<Operand>& operands, Effects afterwards) {
    std::vector<bool> must_hold(operands.size());
    for (std::size_t i = operands.size(); i-- > 0;) {
        must_hold[i] = conflict(operands[i].effects, afterwards);
        if (i > 0) afterwards.merge(operands[i].effects);
    }
    std::vector<Value> values;
    values.reserve(operands.size());
    for (const Operand& next : operands) {
        Value value = next.lower(site);
        values.push_back(must_hold[values.size()]
                             ? hold(site, std::move(value), next.stem, next.held_as)
                             : std::move(value));
    }
    return values;
}

Value hold(Site& site, Value value, const std::string& stem,
           const std::optional<cpp::Type>& held_as) {
    if (value.is_held && !held_as) return value;
    cpp::Variable& temporary =
        site.made_up(stem, "value", held_as ? *held_as : constant(type_of(value.type)));
    return hold_in(site, std::move(value), temporary);
}

Value hold_start(Site& site, Value value, const Expression& chain, std::size_t next) {
    if (value.is_held) return value;
    const std::string name = next == 1 ? stem_of(chain.operands[0], "") : "";
    if (!name.empty()) return hold(site, std::move(value), name);
    const auto [stem, role] = role_before(chain.operands[next].joint, next == 1);
    cpp::Variable& temporary = site.made_up(stem, role, constant(type_of(value.type)));
    return hold_in(site, std::move(value), temporary);
}

std::string stem_of(const Expression& expression, const std::string& role) {
    return expression.quantity != nullptr && expression.form != Expression::Form::integer
               ? expression.quantity->spelling
               : role;
}

}  // namespace a60tocpp::lower
