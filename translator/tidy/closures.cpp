#include "tidy/closures.hpp"

namespace a60tocpp::tidy {

Closures::Closures(Function& outermost) {
    for_each_function(outermost, [&](Function& function) {
        for (const Parameter& parameter : function.parameters) {
            owners_[parameter.variable] = &function;
        }
        for_each_statement(function.body, [&](const Statement& s) {
            const auto* const declare = s.as<Declare>();
            if (declare == nullptr) return;
            owners_[declare->variable] = &function;
            if (declare->storage != Declare::Storage::automatic) {
                unsteady_.insert(declare->variable);
            }
        });
        for_each_part_within(function.body, [&](const Expression& part) { note(part, function); });
    });
}

void Closures::note(const Expression& part, const Function& function) {
    if (const auto* use = part.as<Use>()) {
        ++uses_[use->variable];
        if (use->may_be_assigned) unsteady_.insert(use->variable);
    } else if (const auto* call = part.as<Call>()) {
        calls_[variable_in(*call->callee)].push_back(call);
    } else if (const auto* store = part.as<Assignment>()) {
        const auto owner = owners_.find(variable_in(*store->target));
        if (owner != owners_.end() && owner->second != &function) unsteady_.insert(owner->first);
    }
}

Function* Closures::only_called(Statement& statement) const {
    auto* const declare = statement.as<Declare>();
    if (declare == nullptr || lambda_in(*declare) == nullptr || !declare->value->is<Lambda>()) {
        return nullptr;
    }
    const auto calls = calls_.find(declare->variable);
    const bool is_only_called =
        calls != calls_.end() && calls->second.size() == uses_.at(declare->variable);
    return is_only_called ? &*lambda_in(*declare)->function : nullptr;
}

bool has_named_lambda(Function& outermost) {
    bool found = false;
    for_each_function(outermost, [&](Function& function) {
        for_each_statement(function.body, [&](const Statement& s) {
            found = found || (s.is<Declare>() && lambda_in(*s.as<Declare>()) != nullptr);
        });
    });
    return found;
}

}  // namespace a60tocpp::tidy
