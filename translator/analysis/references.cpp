// Passes `a60::Array&` instead of a view, and `const a60::Name&` instead of a copy, where that is
// possible and faster. A view has to be built for each call, and hides from the optimiser that a
// row has no gaps.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Role = Procedure::Role;

bool is_an_array(const Facts& facts, const Quantity& actual, const Quantity& formal) {
    return actual.kind == Kind::array && actual.type == formal.type && !facts[actual].moves &&
           facts.rank_of(actual) == facts[formal].rank &&
           (!actual.by_name() || facts[actual].refers);
}

void choose_array_references(Facts& facts) {
    std::vector<const Binding*> pending;
    std::unordered_map<const Quantity*, std::vector<const Binding*>> passed_on;
    for (const Quantity& formal : facts.program->quantities) {
        if (!formal.by_name() || formal.kind != Kind::array) continue;
        QuantityFacts& known = facts[formal];
        const Role role = formal.owner->role;
        known.refers = (role == Role::declared || role == Role::signature) &&
                       known.rank != any_rank && !known.bindings.empty();
        for (const std::size_t index : known.bindings) {
            pending.push_back(&facts.bindings[index]);
            passed_on[pending.back()->actual->quantity].push_back(pending.back());
        }
    }
    while (!pending.empty()) {
        const Quantity& formal = *pending.back()->formal;
        const Quantity& actual = *pending.back()->actual->quantity;
        pending.pop_back();
        if (!facts[formal].refers || is_an_array(facts, actual, formal)) continue;
        facts[formal].refers = false;
        const auto& next = passed_on[&formal];
        pending.insert(pending.end(), next.begin(), next.end());
    }
}

/// A lambda captures by reference, so an a60::Name that is passed by value would have to be stored
/// at each level of a recursion.
void choose_name_references(Facts& facts) {
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->role != Role::declared || !facts[*procedure].recursive) continue;
        const auto is_name = [&](const Quantity* formal) {
            return formal->kind == Kind::simple && facts.is_lambda(*formal);
        };
        const auto& formals = procedure->formals;
        const bool captures = std::any_of(formals.begin(), formals.end(), [&](auto* formal) {
            return is_name(formal) && facts[*formal].captured;
        });
        for (const Quantity* formal : formals) {
            if (captures && is_name(formal)) facts[*formal].refers = true;
        }
    }
}

}  // namespace

void choose_references(Facts& facts) {
    if (!facts.is_whole) return;
    choose_array_references(facts);
    choose_name_references(facts);
}

}  // namespace a60tocpp
