// The passes of the analysis. Each adds to the facts, and pass_table.cpp has their order.
#pragma once

#include "analysis/facts.hpp"

namespace a60tocpp {

/// Finds which procedures are translated, which mention each other and which are recursive, and
/// makes the bindings.
void find_calls(Facts& facts);

/// Fixes the modes that a host or the support library relies on.
void fix_interfaces(Facts& facts);

/// Finds which quantities are read, assigned and captured.
void find_usage(Facts& facts);

/// Marks an actual as assigned to if its formal is. A pass that marks more formals calls this
/// again.
void pass_assignments_back(Facts& facts);

void apply_overrides(Facts& facts, const AnalysisOptions& options, Diagnostics& diagnostics);

/// Guesses which parameters of each callback of the plain interface are inputs, and which are
/// results.
void choose_callback_parameters(Facts& facts);

void find_moving_arrays(Facts& facts);

void find_ranks(Facts& facts, Diagnostics& diagnostics);

/// Decides which jumps are a goto, a returned exit or an exception.
void find_jumps(Facts& facts, Diagnostics& diagnostics);

void summarise_procedures(Facts& facts);
void find_strict_formals(Facts& facts);

/// Decides which name parameters can be passed as values or references.
void choose_modes(Facts& facts);

/// The first runs before `choose_modes`, and chooses the form that hosts need of each formal of the
/// plain interface. The second runs after it, and records where calls in the sources needed more.
void choose_plain_forms(Facts& facts);
void settle_plain_forms(Facts& facts);

/// Marks the name parameters for which output or a jump may come between finding the variable and
/// storing into it.
void find_early_places(Facts& facts);

void choose_templates(Facts& facts);

/// Finds the routines that a port defines in their headers.
void choose_kernels(Facts& facts);

/// Decides which formals of a whole program are a reference to an a60::Array or to an a60::Name.
void choose_references(Facts& facts);

/// Adds the stack checks that evaluating nested name parameters needs.
void check_stack_in_chains(Facts& facts);

void find_counters(Facts& facts);
/// Proves subscripts, or moves their checks before their loop.
void place_subscript_checks(Facts& facts);

/// Finds in which order each procedure reads and sets its variables.
void follow_reads_and_stores(Facts& facts, const AnalysisOptions& options);

/// Collects what the comment of each routine says about its parameters and its state.
void find_contracts(Facts& facts);

/// Finds what --review reports. The other two are parts of it.
void find_misprints(Facts& facts, const AnalysisOptions& options);
void note_idle_variables(const Facts& facts, Diagnostics& notes);
void note_stray_subscripts(const Facts& facts, const Procedure& procedure, Diagnostics& notes);

void warn_of_likely_mistakes(const Facts& facts, Diagnostics& diagnostics);

/// Whether the plain interface chooses the formal's form.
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
