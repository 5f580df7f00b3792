#include "analysis/contracts.hpp"

#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Use = ParameterContract::Use;

Use use_of(const Quantity& formal, const Treatment& treatment) {
    if (treatment.sets == Certainty::never) {
        // What it reads after a callback may be the callback's result.
        if (treatment.is_passed_out && treatment.reads_given != Certainty::surely) {
            return Use::unknown;
        }
        return treatment.is_read ? Use::read : Use::unused;
    }
    if (treatment.reads_given == Certainty::never) return Use::set;
    // The read of an array may be of an element that an earlier round has set.
    const bool is_sure = treatment.reads_given == Certainty::surely && formal.kind != Kind::array;
    return is_sure ? Use::read_and_set : Use::changed;
}

void list_elements(ParameterContract& contract, const Quantity& array, const Treatments& all) {
    for (auto entry = all.cells.upper_bound({&array});
         entry != all.cells.end() && entry->first.quantity == &array; ++entry) {
        const auto& [cell, treatment] = *entry;
        if (treatment.reads_given == Certainty::surely) contract.reads.push_back(*cell.element);
        if (treatment.reads_given == Certainty::perhaps) contract.may_read.push_back(*cell.element);
        if (treatment.sets != Certainty::never) contract.sets.push_back(*cell.element);
    }
}

class ContractMaker {
public:
    explicit ContractMaker(const Facts& facts)
        : facts_(facts), treatments_(facts.treatments), extents_(find_extents(facts)) {
        // The procedures that the sources pass for a callback show what it is to do, if they agree.
        std::unordered_map<const Quantity*, bool> is_set_by_all;
        for (const auto& [procedure, treatments] : treatments_) {
            to_be_filled_.insert(treatments.to_be_filled.begin(), treatments.to_be_filled.end());
            if (procedure->role != Procedure::Role::adaptor) continue;
            for (const Quantity* formal : procedure->formals) {
                const Treatment& treatment = treatments.of({formal});
                const bool is_set = treatment.sets != Certainty::never;
                if (is_set || !treatment.is_passed_out) {
                    is_set_by_all.try_emplace(formal, true).first->second &= is_set;
                }
            }
        }
        for (const auto& [formal, is_set] : is_set_by_all) {
            if (is_set) to_be_filled_.insert(formal);
        }
    }

    [[nodiscard]] ParameterContract of(const Quantity& formal) const {
        ParameterContract contract;
        if (const auto found = extents_.find(&formal); found != extents_.end()) {
            contract.extent = found->second;
        }
        if (formal.kind == Kind::procedure) contract.fills = filled_by(*formal.procedure);
        const bool is_data =
            formal.kind == Kind::array || (formal.kind == Kind::simple && !formal.is_label());
        const Treatments& all = treatments_.at(formal.owner);
        if (!is_data) return contract;
        if (formal.by_value || !all.is_complete) {
            if (formal.by_value || !facts_[formal].assigned) {
                contract.use = facts_[formal].read ? Use::read : Use::unused;
            }
            return contract;
        }
        const Treatment& treatment = all.of({&formal});
        contract.use = use_of(formal, treatment);
        contract.is_passed_out = treatment.is_passed_out;
        if (formal.kind == Kind::array && !treatment.has_other_subscripts) {
            list_elements(contract, formal, all);
        }
        contract.is_scratch = formal.kind == Kind::simple && contract.use == Use::set &&
                              !treatment.is_left_for_caller && is_received(formal);
        return contract;
    }

private:
    [[nodiscard]] bool is_received(const Quantity& variable) const {
        const auto& formals = variable.owner->formals;
        return std::any_of(formals.begin(), formals.end(), [&](const Quantity* other) {
            const Choice* const choice = facts_.expression_form(*other);
            // A condition such as `go on` is told how far the routine has got, which is a result.
            return choice != nullptr && other->type != Type::boolean &&
                   std::count(choice->receives.begin(), choice->receives.end(), &variable) != 0;
        });
    }

    [[nodiscard]] std::vector<std::size_t> filled_by(const Procedure& signature) const {
        std::vector<std::size_t> positions;
        for (std::size_t i = 0; i < signature.formals.size(); ++i) {
            const Quantity& formal = *signature.formals[i];
            std::unordered_set<const Quantity*> seen;
            if (formal.kind == Kind::array && is_to_be_filled(formal, seen)) positions.push_back(i);
        }
        return positions;
    }

    /// The callback may also be passed on to another routine, which then gives it the array.
    bool is_to_be_filled(const Quantity& formal, std::unordered_set<const Quantity*>& seen) const {
        if (to_be_filled_.count(&formal) != 0) return true;
        const auto& bindings = facts_[formal].bindings;
        return seen.insert(&formal).second &&
               std::any_of(bindings.begin(), bindings.end(), [&](std::size_t index) {
                   const Binding& binding = facts_.bindings[index];
                   return binding.caller->role == Procedure::Role::adaptor &&
                          is_to_be_filled(*binding.actual->quantity, seen);
               });
    }

    const Facts& facts_;
    const TreatmentsByProcedure& treatments_;
    std::unordered_map<const Quantity*, Extent> extents_;
    std::unordered_set<const Quantity*> to_be_filled_;
};

/// Finds the own variables of each routine, and then the routines that call one that has some.
void find_state(Facts& facts) {
    auto& contracts = *facts.contracts;
    std::unordered_map<const Procedure*, const Procedure*> keepers;
    for (const Quantity& variable : facts.program->quantities) {
        if (!variable.own || variable.owner == nullptr || !facts[variable].read) continue;
        const Procedure& routine = variable.owner->function();
        keepers[&routine] = &routine;
        if (contracts.count(&routine) != 0) contracts[&routine].state.push_back(&variable);
    }
    for (bool has_grown = !keepers.empty(); std::exchange(has_grown, false);) {
        for (const Procedure* user : facts.callees_first) {
            if (user->body == nullptr) continue;
            for (const Procedure* used : facts[*user].mentions) {
                const auto keeper = keepers.find(used);
                if (keeper != keepers.end() &&
                    keepers.emplace(&user->function(), keeper->second).second) {
                    has_grown = true;
                }
            }
        }
    }
    for (auto& [routine, contract] : contracts) {
        const auto keeper = keepers.find(routine);
        if (keeper != keepers.end() && keeper->second != routine) {
            contract.callee_with_state = keeper->second;
        }
    }
}

void list_public_variables(Contract& contract, const Facts& facts, const Procedure& routine) {
    const Treatments& all = facts.treatments->at(&routine);
    for (const auto& [cell, treatment] : all.cells) {
        if (!cell.quantity->is_public || cell.element) continue;
        if (treatment.reads_given != Certainty::never) contract.reads.push_back(cell.quantity);
        if (treatment.sets != Certainty::never || treatment.is_passed_out) {
            contract.sets.push_back(cell.quantity);
        }
    }
    contract.may_use_any_variable = !all.is_complete && facts.program->has_public_variables;
}

void find_calls_as_statements(Facts& facts) {
    for (const Procedure* caller : facts.callees_first) {
        if (caller->body == nullptr) continue;
        for_each_statement(std::as_const(*caller->body), [&](const Statement& statement) {
            if (statement.form != Statement::Form::call || statement.call().quantity == nullptr) {
                return;
            }
            const auto called = facts.contracts->find(statement.call().quantity->procedure);
            if (called != facts.contracts->end()) called->second.is_called_as_statement = true;
        });
    }
}

}  // namespace

bool Contract::has_scratch() const {
    return std::any_of(parameters.begin(), parameters.end(),
                       [](const ParameterContract& p) { return p.is_scratch; });
}

void follow_reads_and_stores(Facts& facts, const AnalysisOptions& options) {
    if (options.finds_misprints || facts.program->is_library || facts.program->is_project) {
        facts.treatments = find_treatments(facts);
    }
}

void find_contracts(Facts& facts) {
    if (facts.treatments->empty()) return;
    const ContractMaker maker(facts);
    const auto& roots = facts.program->roots;
    const std::unordered_set<const Procedure*> is_root(roots.begin(), roots.end());
    for (const Procedure* routine : facts.callees_first) {
        // A root that is not exported stands in for a machine's procedure.
        if ((!routine->exported && is_root.count(routine) == 0) ||
            routine->role != Procedure::Role::declared || routine->body == nullptr) {
            continue;
        }
        Contract& contract = (*facts.contracts)[routine];
        for (const Quantity* formal : routine->formals) {
            contract.parameters.push_back(maker.of(*formal));
        }
        list_public_variables(contract, facts, *routine);
    }
    find_state(facts);
    find_calls_as_statements(facts);
}

}  // namespace a60tocpp
