// Writes `return result;` as `return 0;` where only a store of that literal can reach it.
#include <algorithm>

#include "tidy/flow.hpp"
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Gives the literal that the point stores, if it stores one. A declaration stores 0 or false.
std::optional<Expression> literal_at(const Point& point, const Variable& result) {
    if (point.position->is<Declare>()) {
        if (result.type.form != Type::Form::boolean) return number(0);
        return expression(Literal{Literal::Kind::boolean, "false"}, ValueType::boolean);
    }
    auto* const store = point.position->as<Evaluate>();
    if (store == nullptr || !stored_value(store->expression).is<Literal>()) return std::nullopt;
    return stored_value(store->expression);
}

}  // namespace

void return_literals(Function& function) {
    if (function.result_variable == nullptr) return;
    const Flow flow = flow_of(function);
    const auto result = std::find_if(
        flow.locals.begin(), flow.locals.end(),
        [&](const Local& local) { return local.variable == function.result_variable; });
    if (result == flow.locals.end() || !result->has_webs) return;
    const std::vector<Mention>& mentions = result->mentions;
    std::vector<std::size_t> stores_in_web(mentions.size());
    for (const Mention& mention : mentions) stores_in_web[mention.web] += mention.stores ? 1 : 0;
    for (const Mention& mention : mentions) {
        auto* const exit = flow.points[mention.point].position->as<Return>();
        const Mention& first = mentions[mention.web];
        if (exit == nullptr || stores_in_web[mention.web] != 1 || !first.stores) continue;
        if (auto literal = literal_at(flow.points[first.point], *result->variable)) {
            exit->value = std::move(*literal);
        }
    }
}

}  // namespace a60tocpp::tidy
