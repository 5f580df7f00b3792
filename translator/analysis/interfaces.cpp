// Records what must be assumed of C++ that the analysis cannot see: hosts and the support library.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Role = Procedure::Role;

QuantitySet data_of_host(const Program& program) {
    QuantitySet data;
    data.insert(QuantitySet::host_data);
    for (const Quantity& quantity : program.quantities) {
        if (quantity.is_public) data.insert(quantity.id);
    }
    return data;
}

/// All that a host's callable may do. It may call the routines, and so reach what they keep.
Effects host_effects(const Program& program) {
    Effects effects;
    effects.acts = effects.faults = true;
    effects.reads = data_of_host(program);
    effects.reads.insert(QuantitySet::host_state);
    for (const Quantity& quantity : program.quantities) {
        const bool is_data = quantity.kind == Kind::simple || quantity.kind == Kind::array;
        if (is_data && (quantity.own || quantity.outermost) &&
            program.main_of(quantity) == nullptr) {
            effects.reads.insert(quantity.id);
        }
    }
    effects.writes = effects.reads;
    return effects;
}

void fix_standard(Facts& facts, const Procedure& procedure) {
    const StandardProcedure& standard = *procedure.standard;
    Effects& effects = facts[procedure].effects.draft();
    effects.acts = (standard.traits & StandardProcedure::acts) != 0;
    effects.faults =
        (standard.traits & ~unsigned{StandardProcedure::slow}) != StandardProcedure::pure;
    for (std::size_t i = 0; i < procedure.formals.size(); ++i) {
        QuantityFacts& formal = facts[*procedure.formals[i]];
        formal.assigned.draft() = standard.formal(i).is_assigned;
        formal.strict.draft() = (standard.traits & StandardProcedure::repeats) == 0;
    }
}

/// What a host's callable receives: a reference where every call passes a variable, a name
/// parameter where one passes a name parameter on, and a value otherwise.
Mode callable_mode(Facts& facts, const Quantity& formal, std::vector<bool>& decided) {
    if (decided[formal.id]) return facts[formal].mode.draft();
    decided[formal.id] = true;
    const bool is_function_of_one_value =
        formal.owner->type != Type::none && formal.owner->formals.size() == 1;
    Mode mode = facts[formal].mode.draft() =
        is_function_of_one_value || formal.is_label() ? Mode::value : Mode::reference;
    for (const std::size_t index : facts[formal].bindings) {
        const Expression& actual = *facts.bindings[index].actual;
        if (mode == Mode::value || !is_variable(actual) || actual.type != formal.type) {
            return facts[formal].mode.draft() = Mode::value;
        }
        const Quantity& passed = *actual.quantity;
        if (!passed.by_name() || passed.kind == Kind::array) continue;
        const bool from_callable = passed.owner->role == Role::signature && passed.owner->exported;
        const Mode inherited = from_callable ? callable_mode(facts, passed, decided) : Mode::lambda;
        if (inherited != Mode::reference) mode = inherited;
    }
    return facts[formal].mode.draft() = mode;
}

/// Records the assumptions about a formal of the plain interface. What a scalar formal stands for
/// is left open, because it depends on the form that is chosen later.
void fix_plain(QuantityFacts& known, const Quantity& formal, const Effects& host,
               const QuantitySet& host_data) {
    const Procedure& owner = *formal.owner;
    if (owner.role == Role::signature && !owner.is_inner_signature()) {
        known.assigned.draft() = formal.kind == Kind::array;
    } else if (formal.kind != Kind::string && formal.kind != Kind::simple) {
        known.targets.draft().merge(host_data);
        known.evaluation.draft().reads = known.targets.draft();
        if (formal.kind != Kind::array) known.evaluation.draft() = host;
    }
}

}  // namespace

void fix_interfaces(Facts& facts) {
    const Effects& host = facts.host = host_effects(*facts.program);
    const QuantitySet& host_data = facts.host_data = data_of_host(*facts.program);
    std::vector<bool> decided(facts.quantities.size());
    for (const Procedure& procedure : facts.program->procedures) {
        if (procedure.role == Role::standard) fix_standard(facts, procedure);
        if (procedure.role == Role::external) {
            facts[procedure].effects.draft() = host;
            facts[procedure].effects.draft().jumps = true;
        }
    }
    for (const Quantity& formal : facts.program->quantities) {
        if (!formal.by_name()) continue;
        QuantityFacts& known = facts[formal];
        const Procedure& owner = *formal.owner;
        if (formal.kind == Kind::any) known.assigned.draft() = true;
        if (owner.role == Role::adaptor) {
            known.evaluation.draft() = Effects::anything();
            known.targets.draft() = QuantitySet::everything();
        }
        if (owner.plain) fix_plain(known, formal, host, host_data);
        if (!has_fixed_mode(formal)) continue;
        const bool is_callable = owner.role == Role::signature;
        if (formal.kind == Kind::simple) {
            known.mode.draft() = is_callable ? callable_mode(facts, formal, decided) : Mode::lambda;
        }
        if (is_callable || owner.role == Role::external) {
            known.assigned.draft() =
                formal.kind == Kind::array || known.mode.draft() != Mode::value;
        }
        if (owner.exported && !is_callable && formal.kind != Kind::string && !formal.is_label()) {
            known.targets.draft().merge(host_data);
            known.evaluation.draft().reads = known.targets.draft();
            if (formal.kind != Kind::array) known.evaluation.draft() = host;
        }
    }
}

}  // namespace a60tocpp
