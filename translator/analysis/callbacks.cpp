// A callback is a procedure that a host passes to a routine. ALGOL passes it everything by name, so
// it could assign to any actual. The plain interface passes it a value, unless the routine seems to
// expect something back in that place.
#include <algorithm>
#include <unordered_set>

#include "analysis/passes.hpp"
#include "analysis/sketch.hpp"

namespace a60tocpp {
namespace {

using Role = Procedure::Role;

/// Why a routine passes a variable to its callback. Where calls differ, the later enumerator wins.
enum class Purpose : std::uint8_t { unclear, input, result };

/// How a routine treats the variables that it gives to its callbacks.
class Habits {
public:
    Habits(const Facts& facts, const Procedure& routine) {
        std::vector<const Quantity*> given;
        note(facts, routine, given);
        sketch_ = sketch_of(facts, routine, std::move(given), Callbacks::store,
                            [](const Quantity&) { return nullptr; });
        live_ = sketch_.live_after();
    }

    [[nodiscard]] Purpose purpose_of(const Facts& facts, const Binding& binding) const {
        const Quantity& variable = *binding.actual->quantity;
        const auto call = sketch_.callbacks.find(binding.call);
        if (variable.by_value || counters_.count(&variable) != 0) return Purpose::input;
        if (!variable.is_formal() && !facts[variable].assigned) return Purpose::result;
        if (variable.kind == Kind::array) return Purpose::input;
        if (variable.is_formal()) {
            const bool is_input = (live_[0] & sketch_.set_of(&variable)).any();
            return is_input || computed_.count(&variable) != 0 ? Purpose::input : Purpose::unclear;
        }
        const bool is_read_later = call == sketch_.callbacks.end() ||
                                   (live_[call->second] & sketch_.set_of(&variable)).any();
        return is_read_later ? Purpose::unclear : Purpose::input;
    }

private:
    void note(const Facts& facts, const Procedure& procedure, std::vector<const Quantity*>& given) {
        for_each_statement(*procedure.body, [&](const Statement& s) {
            if (s.form == Statement::Form::loop) counters_.insert(s.controlled_variable().quantity);
            if (s.form != Statement::Form::assignment) return;
            if (s.value().form == Expression::Form::logical || constant_sign(s.value())) return;
            for (const Expression& left : s.left_parts()) computed_.insert(left.quantity);
        });
        for (const Expression* call : facts[procedure].calls) {
            for (const Expression& actual : call->operands) {
                if (call->quantity->is_formal() && is_variable(actual) &&
                    std::count(given.begin(), given.end(), actual.quantity) == 0) {
                    given.push_back(actual.quantity);
                }
            }
        }
        for (const Procedure* child : facts[procedure].children) note(facts, *child, given);
    }

    Sketch sketch_;
    std::vector<Sketch::Set> live_;
    std::unordered_set<const Quantity*> counters_;
    std::unordered_set<const Quantity*> computed_;
};

class Purposes {
public:
    explicit Purposes(const Facts& facts) : facts_(facts) {}

    /// Gives the purpose of a signature's formal. A call that shows it to be a result outweighs one
    /// that shows it to be an input.
    Purpose of(const Quantity& formal) {
        if (const auto known = known_.find(&formal); known != known_.end()) return known->second;
        known_[&formal] = Purpose::unclear;
        Purpose purpose = Purpose::unclear;
        for (const std::size_t index : facts_[formal].bindings) {
            const Binding& binding = facts_.bindings[index];
            if (!is_variable(*binding.actual) || binding.actual->type != formal.type) {
                return known_[&formal] = Purpose::input;
            }
            purpose = std::max(purpose, of(binding));
        }
        const bool is_function_of_one =
            formal.owner->type != Type::none && formal.owner->formals.size() == 1;
        return known_[&formal] =
                   is_function_of_one && purpose != Purpose::result ? Purpose::input : purpose;
    }

private:
    Purpose of(const Binding& binding) {
        const Quantity& variable = *binding.actual->quantity;
        if (binding.caller->role == Role::adaptor) return of(variable);
        const auto is_no_variable = [&](std::size_t index) {
            return !is_variable(*facts_.bindings[index].actual);
        };
        const auto& actuals = facts_[variable].bindings;
        if (variable.kind == Kind::simple &&
            std::any_of(actuals.begin(), actuals.end(), is_no_variable)) {
            return Purpose::input;
        }
        const Procedure& routine = binding.caller->function();
        return habits_.try_emplace(&routine, facts_, routine)
            .first->second.purpose_of(facts_, binding);
    }

    const Facts& facts_;
    std::unordered_map<const Quantity*, Purpose> known_;
    std::unordered_map<const Procedure*, Habits> habits_;
};

/// Whether the callee might behave differently if its actual were evaluated before the call.
bool may_take_late(const Facts& facts, const Binding& binding) {
    if (binding.formal == nullptr) return true;
    const auto& formals = binding.formal->owner->formals;
    const bool copies_array = std::any_of(formals.begin(), formals.end(), [](auto* formal) {
        return formal->by_value && formal->kind == Kind::array;
    });
    return copies_array || (binding.formal->by_name() && !facts[*binding.formal].taken_at_once);
}

void find_formals_taken_at_once(Facts& facts) {
    std::vector<const Binding*> pending;
    for (const Binding& binding : facts.bindings) {
        if (binding.caller->role == Role::adaptor) pending.push_back(&binding);
    }
    while (!pending.empty()) {
        const Binding& binding = *pending.back();
        pending.pop_back();
        if (binding.actual->quantity == nullptr || !may_take_late(facts, binding)) continue;
        QuantityFacts& known = facts[*binding.actual->quantity];
        if (!std::exchange(*known.taken_at_once, false)) continue;
        for (const std::size_t index : known.bindings) {
            if (facts.bindings[index].caller->role == Role::adaptor) {
                pending.push_back(&facts.bindings[index]);
            }
        }
    }
}

Choice choice_for(Purpose purpose) {
    switch (purpose) {
    case Purpose::input: return {Passing::value, {}, "the routine only passes it as an input"};
    case Purpose::result:
        return {Passing::reference, {}, "nothing else sets the variable that is passed"};
    case Purpose::unclear: break;
    }
    return {Passing::reference, {}, "the routine may expect a result in it", {}, false, true};
}

}  // namespace

void choose_callback_parameters(Facts& facts) {
    Purposes purposes(facts);
    for (const Quantity& formal : facts.program->quantities) {
        if (!has_choice(formal) || formal.owner->role != Role::signature) continue;
        facts[formal].taken_at_once = true;
        facts.choices->emplace(&formal, formal.owner->is_inner_signature()
                                            ? Choice{Passing::value, {}, "it is only read"}
                                            : choice_for(purposes.of(formal)));
    }
    if (facts.choices->empty()) return;
    for (const auto& [formal, choice] : *facts.choices) {
        if (choice.passing == Passing::reference) facts[*formal].assigned = true;
    }
    pass_assignments_back(facts);
    find_formals_taken_at_once(facts);
}

}  // namespace a60tocpp
