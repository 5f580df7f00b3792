#include "analysis/facts.hpp"

#include <algorithm>

namespace a60tocpp {

namespace {

using Exits = std::vector<const Quantity*>;

void add_exits(const Facts& facts, const Expression& e, bool of_all_operands, Exits& exits) {
    const Quantity* const used = e.quantity;
    if (used != nullptr && facts[*used].returns_exits) exits.push_back(used);
    const Procedure* const callee = used != nullptr ? used->procedure : nullptr;
    if (callee != nullptr) {
        exits.insert(exits.end(), facts[*callee].exits->begin(), facts[*callee].exits->end());
    }
    const bool has_formals = callee != nullptr && e.form == Expression::Form::call;
    for (std::size_t i = 0; i < e.operands.size(); ++i) {
        if (has_formals && facts.is_exit(*callee->formals[i])) {
            exits.push_back(e.operands[i].quantity);
        } else if (of_all_operands || (has_formals && facts[*callee->formals[i]].returns_exits)) {
            add_exits(facts, e.operands[i], true, exits);
        }
    }
}

Exits exits_in_order(const Facts& facts, const Expression& e, bool of_all_operands) {
    Exits exits;
    add_exits(facts, e, of_all_operands, exits);
    std::sort(exits.begin(), exits.end(), [](auto* a, auto* b) { return a->id < b->id; });
    exits.erase(std::unique(exits.begin(), exits.end()), exits.end());
    return exits;
}

}  // namespace

Exits Facts::exits_of(const Expression& use) const { return exits_in_order(*this, use, false); }

Exits Facts::exits_within(const Expression& actual) const {
    return exits_in_order(*this, actual, true);
}

}  // namespace a60tocpp
