// Finds what each --pass option names.
#include <algorithm>

#include "analysis/passes.hpp"
#include "semantics/roots.hpp"
#include "source/suggest.hpp"

namespace a60tocpp {
namespace {

/// Finds a quantity by name. If there is none, it reports an error that suggests the nearest name.
const Quantity* find_among(const std::vector<const Quantity*>& quantities, const std::string& name,
                           Location at, const std::string& lack, Diagnostics& diagnostics) {
    Suggester suggester(name);
    const Quantity* found = nullptr;
    for (const Quantity* quantity : quantities) {
        if (quantity->spelling == name ||
            (found == nullptr && option_key(quantity->name) == option_key(name))) {
            found = quantity;
        }
        suggester.consider(quantity->spelling);
    }
    if (found == nullptr) {
        diagnostics.error(at, "--pass: " + lack + " " + quoted(name) + suggester.hint());
    }
    return found;
}

const Quantity* formal_of(const Procedure& routine, const std::string& name,
                          Diagnostics& diagnostics) {
    return find_among({routine.formals.begin(), routine.formals.end()}, name, routine.self->at,
                      quoted(routine.self->spelling) + " has no parameter", diagnostics);
}

/// Tells why the formal cannot have the form that is asked for, or gives null if it can.
const char* objection_to(const Facts& facts, const Quantity* formal, const Override& wish) {
    if (formal == nullptr) return "is not a callback with that parameter";
    if (!has_choice(*formal)) return "is not a number or a Boolean that is called by name";
    const bool is_result = wish.passing == Passing::reference || wish.passing == Passing::name;
    if (wish.position != 0) {
        return wish.passing == Passing::value || wish.passing == Passing::reference
                   ? nullptr
                   : "is a callback, whose parameters are a 'value' or a 'reference'";
    }
    return facts[*formal].assigned && !is_result
               ? "is assigned to, so it must be a 'reference' or a 'name'"
               : nullptr;
}

void apply(Facts& facts, const Procedure& routine, const Override& wish, Diagnostics& diagnostics) {
    const Quantity* const named = formal_of(routine, wish.formal, diagnostics);
    if (named == nullptr) return;
    const Quantity* formal = named;
    if (wish.position != 0) {
        const Procedure* const signature = named->procedure;
        const bool has_it = signature != nullptr && wish.position <= signature->formals.size();
        formal = has_it ? signature->formals[wish.position - 1] : nullptr;
    }
    if (const char* objection = objection_to(facts, formal, wish)) {
        diagnostics.error(
            named->at,
            "--pass: " + subject_of(formal != nullptr && !has_choice(*formal) ? *formal : *named) +
                " " + objection);
        return;
    }
    Choice choice{wish.passing, {}, "--pass says so", {}, true};
    for (const std::string& name : wish.receives) {
        const Quantity* const other = formal_of(routine, name, diagnostics);
        if (other == nullptr) continue;
        const bool is_data =
            (other->kind == Kind::simple && !other->is_label()) || other->kind == Kind::array;
        if (!is_data || !other->by_name() || !facts[*other].assigned) {
            diagnostics.error(other->at,
                              "--pass: " + subject_of(*other) +
                                  " is not a variable or an array that the routine sets");
        }
        choice.receives.push_back(other);
    }
    auto& receives = choice.receives;
    std::sort(receives.begin(), receives.end(), [](auto* a, auto* b) { return a->id < b->id; });
    receives.erase(std::unique(receives.begin(), receives.end()), receives.end());
    (*facts.choices)[formal] = std::move(choice);
}

}  // namespace

void apply_overrides(Facts& facts, const AnalysisOptions& options, Diagnostics& diagnostics) {
    std::vector<const Quantity*> routines;
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->plain) routines.push_back(procedure->self);
    }
    for (const Override& wish : options.overrides) {
        const Quantity* const routine =
            find_among(routines, wish.routine, {}, "there is no exported procedure", diagnostics);
        if (routine != nullptr) apply(facts, *routine->procedure, wish, diagnostics);
    }
}

}  // namespace a60tocpp
