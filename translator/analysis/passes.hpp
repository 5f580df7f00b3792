// The passes of the analysis. Each adds to the facts, and pass_table.cpp has their order.
#pragma once

#include "analysis/facts.hpp"

namespace a60tocpp {

/// What is translated, who mentions whom, recursion, and the bindings.
void find_calls(Facts& facts);

/// The modes that a host or the support library relies on.
void fix_interfaces(Facts& facts);

/// What is read, assigned and captured.
void find_usage(Facts& facts);

/// An actual is assigned to if its formal is. For the passes that find more such formals.
void pass_assignments_back(Facts& facts);

void apply_overrides(Facts& facts, const AnalysisOptions& options, Diagnostics& diagnostics);

/// What a plain callback is only lent, and what it is meant to set.
void choose_callback_parameters(Facts& facts);

void find_moving_arrays(Facts& facts);

void find_ranks(Facts& facts, Diagnostics& diagnostics);

/// Which jumps are a goto, a returned exit or an exception.
void find_jumps(Facts& facts, Diagnostics& diagnostics);

void summarise_procedures(Facts& facts);
void find_strict_formals(Facts& facts);

/// Which name parameters can be plain values or references.
void choose_modes(Facts& facts);

/// Before and after `choose_modes`: the form that hosts need of each formal of the plain interface,
/// and the one that the calls in the sources then leave it.
void choose_plain_forms(Facts& facts);
void settle_plain_forms(Facts& facts);

/// Which name parameters are found well before they are assigned to.
void find_early_places(Facts& facts);

void choose_templates(Facts& facts);

/// Which formals of a whole program are a reference to an a60::Array or to an a60::Name.
void choose_references(Facts& facts);

/// Adds the stack checks that evaluating nested name parameters needs.
void guard_chains(Facts& facts);

void find_counters(Facts& facts);
/// Proves subscripts, or moves their checks before their loop.
void place_subscript_checks(Facts& facts);

void warn_of_likely_mistakes(const Facts& facts, Diagnostics& diagnostics);

/// Whether the plain interface chooses its form.
inline bool has_choice(const Quantity& formal) {
    return formal.by_name() && formal.owner->plain && formal.kind == Kind::simple &&
           !formal.is_label();
}

/// Whether C++ that the translator does not see relies on the formal's form.
inline bool has_fixed_mode(const Quantity& formal) {
    const Procedure& owner = *formal.owner;
    return owner.has_fixed_interface() || owner.role == Procedure::Role::standard ||
           owner.role == Procedure::Role::external;
}

}  // namespace a60tocpp
