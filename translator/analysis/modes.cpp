// Chooses how each name parameter is passed. It starts from the simplest form, a value, and gives
// way only to a call that could tell the difference. What a formal may stand for grows as its mode
// does, up to a fixed point.
#include <algorithm>

#include "analysis/passes.hpp"
#include "analysis/worklist.hpp"

namespace a60tocpp {
namespace {

class Modes {
public:
    explicit Modes(Facts& facts)
        : facts_(facts),
          pending_(facts, Worklist::Order::callers_first),
          votes_(facts.quantities.size()) {
        for (const Procedure* procedure : facts.callees_first) {
            if (procedure->role == Procedure::Role::adaptor && !procedure->formals.empty()) {
                adaptors_[procedure->formals.front()->owner].push_back(procedure);
            }
        }
    }

    void run() {
        for (const Quantity& formal : facts_.program->quantities) {
            if (!formal.by_name()) continue;
            votes_[formal.id] = {!facts_.literal, !facts_.literal, !facts_.literal};
            update_mode(formal);
            if (!facts_.literal) continue;
            QuantityFacts& known = facts_[formal];
            if (formal.kind != Kind::array) known.evaluation = Effects::anything();
            known.evaluation->reads = known.targets = QuantitySet::everything();
        }
        if (facts_.literal) return;
        while (const Procedure* caller = pending_.next()) {
            for (const Expression* call : facts_[*caller].calls) visit(*call);
        }
    }

private:
    /// Whether every call so far allows the form.
    struct Votes {
        bool value = true;
        bool reference = true;
        bool either = true;
    };

    void visit(const Expression& call) {
        const Procedure* callee = call.quantity->procedure;
        if (callee == nullptr || std::all_of(callee->formals.begin(), callee->formals.end(),
                                             [](auto* f) { return f->by_value; })) {
            return;
        }
        Effects during = effects_of(facts_, call);
        // A host's callback gets values anyway, so what only it may change does not count.
        if (callee->plain && callee->role == Procedure::Role::signature &&
            !sources_write_host_data(*callee)) {
            during.writes.erase_if([](std::uint32_t id) { return id >= QuantitySet::host_data; });
        }
        const bool actuals_are_quiet =
            std::all_of(call.operands.begin(), call.operands.end(),
                        [&](auto& actual) { return effects_of(facts_, actual).is_quiet(); });
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            Binding& binding = facts_.bindings[facts_.first_binding.at(&call) + i];
            const Quantity& formal = *binding.formal;
            if (formal.by_value || formal.kind == Kind::string || facts_.is_exit(formal)) continue;
            if (facts_[formal].taken_at_once && !facts_[formal].assigned) {
                binding.as_value = true;
            } else if (formal.kind == Kind::simple) {
                judge(binding, during, actuals_are_quiet && facts_[formal].strict);
            }
            const bool mode_changed = update_mode(formal);
            if (update_meaning(binding) || mode_changed) revisit(*formal.owner);
        }
    }

    /// Whether a procedure that the sources pass for the callback may change a host's variable.
    [[nodiscard]] bool sources_write_host_data(const Procedure& signature) const {
        const auto found = adaptors_.find(&signature);
        if (found == adaptors_.end()) return false;
        QuantitySet host_data;
        host_data.insert(QuantitySet::host_data);
        return std::any_of(found->second.begin(), found->second.end(), [&](auto* adaptor) {
            return expanded(facts_, facts_[*adaptor].effects).writes.meets(host_data);
        });
    }

    static const char* obstacle_in(const Effects& evaluation, const Effects& during,
                                   bool surely_evaluated) {
        if (!evaluation.is_pure()) return "has side effects";
        if (evaluation.reads.meets(during.writes)) return "can change during the call";
        return evaluation.faults && !surely_evaluated ? "could fault, and may not be used at once"
                                                      : nullptr;
    }

    void judge(Binding& binding, const Effects& during, bool surely_evaluated) {
        const Expression& actual = *binding.actual;
        const Quantity& formal = *binding.formal;
        const bool assigned = facts_[formal].assigned;
        const char* const not_value =
            assigned
                ? "is no variable, and the formal may be assigned to"
                : obstacle_in(effects_as(facts_, actual, formal.type), during, surely_evaluated);
        const char* not_reference = not_value;
        if (is_variable(actual) && actual.type != formal.type) {
            not_reference = assigned ? "is of another type than the formal" : not_value;
        } else if (is_variable(actual) && facts_.is_lambda(*actual.quantity)) {
            not_reference = "is a lambda itself";
        } else if (is_variable(actual)) {
            Effects locating = effects_of_locating(facts_, actual);
            locating.faults = written_effects(facts_, actual).faults || locating.faults;
            not_reference =
                actual.form == Expression::Form::element && facts_[*actual.quantity].moves
                    ? "is in an array whose bounds may change"
                    : obstacle_in(locating, during, surely_evaluated);
        }
        binding.as_value = not_value == nullptr;
        binding.as_reference =
            not_reference == nullptr && is_variable(actual) && actual.type == formal.type;
        binding.obstacle = binding.as_value ? nullptr : not_reference;
        Votes& votes = votes_[formal.id];
        votes.value = votes.value && binding.as_value;
        votes.reference = votes.reference && binding.as_reference;
        votes.either = votes.either && (binding.as_value || binding.as_reference);
    }

    bool update_mode(const Quantity& formal) {
        QuantityFacts& known = facts_[formal];
        if (formal.kind != Kind::simple || facts_.is_exit(formal)) return false;
        const Mode before = known.mode;
        const Votes votes = votes_[formal.id];
        const Mode if_assigned = votes.reference ? Mode::reference : Mode::lambda;
        const Mode if_not_value = votes.either ? Mode::constant_reference : Mode::lambda;
        const Mode if_read = votes.value ? Mode::value : if_not_value;
        if (!has_fixed_mode(formal)) {
            known.mode = std::max(*known.least_mode, known.assigned ? if_assigned : if_read);
        }
        if (has_choice(formal)) add_host_meaning(formal);
        // A lambda also defers the fault of an actual that could have been a value.
        if (known.mode == Mode::lambda) known.evaluation->faults = true;
        return known.mode != before;
    }

    /// Adds what a host's actual for the formal may read and write. If the formal is assigned to,
    /// the host's lambda only finds a variable, and is assumed not to change the host's data.
    void add_host_meaning(const Quantity& formal) {
        QuantityFacts& known = facts_[formal];
        const Procedure& owner = *formal.owner;
        const bool is_for_host =
            owner.role == Procedure::Role::signature && !owner.is_inner_signature();
        if (known.mode == Mode::value || is_for_host) return;
        known.targets->merge(facts_.host_data);
        known.evaluation->reads.merge(facts_.host_data);
        if (known.mode != Mode::lambda) return;
        known.evaluation->writes.insert(QuantitySet::host_state);
        if (!known.assigned) known.evaluation->merge(facts_.host);
    }

    bool update_meaning(const Binding& binding) {
        const Expression& actual = *binding.actual;
        if (binding.as_value || binding.formal->owner->role == Procedure::Role::standard) {
            return false;
        }
        QuantityFacts& known = facts_[*binding.formal];
        Effects evaluation;
        if (binding.as_reference) {
            evaluation.reads = targets_of(facts_, *actual.quantity);
        } else {
            evaluation = effects_as(
                facts_, actual,
                binding.formal->kind == Kind::simple ? binding.formal->type : Type::none);
        }
        forget_formals(evaluation.reads);
        forget_formals(evaluation.writes);
        const bool grew = known.evaluation->merge(evaluation);
        if (!is_variable(actual) && kind_of(actual) != Kind::array) return grew;
        QuantitySet targets = targets_of(facts_, *actual.quantity);
        forget_formals(targets);
        return known.targets->merge(targets) || grew;
    }

    /// Drops the caller's name parameters from the set. What they stand for is already in it, so
    /// they would only make it larger.
    void forget_formals(QuantitySet& set) const {
        const auto& quantities = facts_.program->quantities;
        set.erase_if(
            [&](std::uint32_t id) { return id < quantities.size() && quantities[id].by_name(); });
    }

    void revisit(const Procedure& procedure) {
        pending_.add(procedure);
        for (const Procedure* child : facts_[procedure].children) revisit(*child);
        if (const auto found = adaptors_.find(&procedure);
            found != adaptors_.end() && procedure.role == Procedure::Role::signature) {
            for (const Procedure* adaptor : found->second) revisit(*adaptor);
        }
    }

    Facts& facts_;
    Worklist pending_;
    std::vector<Votes> votes_;
    std::unordered_map<const Procedure*, std::vector<const Procedure*>> adaptors_;  // by signature
};

}  // namespace

void choose_modes(Facts& facts) { Modes(facts).run(); }

}  // namespace a60tocpp
