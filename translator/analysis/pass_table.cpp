#include "analysis/pass_table.hpp"

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

template <class T>
void make_known(Facts& facts, T Facts::*fact) {
    (facts.*fact).make_known();
}

template <class T>
void make_known(Facts& facts, T QuantityFacts::*fact) {
    for (QuantityFacts& each : facts.quantities) (each.*fact).make_known();
}

template <class T>
void make_known(Facts& facts, T ProcedureFacts::*fact) {
    for (ProcedureFacts& each : facts.procedures) (each.*fact).make_known();
}

template <class T>
void make_known(Facts& facts, T Binding::*fact) {
    for (Binding& each : facts.bindings) (each.*fact).make_known();
}

template <auto... found>
void finds([[maybe_unused]] Facts& facts) {
    (make_known(facts, found), ...);
}

/// A pass that only reads the facts takes them as const.
template <class Wanted>
using Argument = std::conditional_t<std::is_same_v<Wanted, const Facts>, Facts, Wanted>&;

template <class... Wanted>
AnalysisPass pass(std::string_view name, void (*run)(Wanted&...), void (*found)(Facts&),
                  std::vector<After> after = {}) {
    const auto call = [run](const AnalysisPass::Arguments& all) {
        run(std::get<Argument<Wanted>>(all)...);
    };
    return {name, call, found, std::move(after)};
}

AnalysisPass unless_literal(AnalysisPass entry) {
    entry.runs_if_literal = false;
    return entry;
}

}  // namespace

const std::vector<AnalysisPass>& analysis_passes() {
    using P = ProcedureFacts;
    using Q = QuantityFacts;
    // clang-format off
    static const std::vector<AnalysisPass> entries{
        pass("find_calls", find_calls, finds<>),
        pass("fix_interfaces", fix_interfaces, finds<&Facts::host, &Facts::host_data>,
             {{"find_calls", "a callable's parameters follow from its calls"}}),
        pass("find_usage", find_usage,
             finds<&Q::read, &Q::assigned, &Q::captured, &Q::global, &P::has_loop, &P::copied>,
             {{"fix_interfaces", "that says which formals C++ may assign to"}}),
        pass("apply_overrides", apply_overrides, finds<&Facts::choices>,
             {{"find_usage", "--pass cannot make a value of what is assigned to"}}),
        pass("choose_callback_parameters", choose_callback_parameters, finds<&Q::taken_at_once>,
             {{"apply_overrides", "it leaves a choice that --pass has made"}}),
        pass("find_moving_arrays", find_moving_arrays, finds<&Q::moves>),
        pass("find_ranks", find_ranks, finds<&Q::rank>,
             {{"find_moving_arrays", "only a view of any rank follows an array that moves"}}),
        pass("find_jumps", find_jumps,
             finds<&Q::takes_exit, &Q::has_exit, &Q::thrown, &Q::never_returned, &Q::returns_exits,
                   &P::exits, &Facts::inline_switches>,
             {{"choose_callback_parameters", "a formal that is assigned to returns no exits"}}),
        pass("summarise_procedures", summarise_procedures, finds<&P::effects>,
             {{"choose_callback_parameters", "a call writes each actual whose formal is assigned"}}),
        unless_literal(pass("find_strict_formals", find_strict_formals, finds<&Q::strict>,
             {{"summarise_procedures", "it stops at a call that may print or jump"}})),
        pass("choose_plain_forms", choose_plain_forms, finds<&Q::least_mode>,
             {{"summarise_procedures", "it asks which variables an actual reads"}}),
        pass("choose_modes", choose_modes,
             finds<&Q::mode, &Q::evaluation, &Q::targets, &Binding::as_value, &Binding::as_reference>,
             {{"find_strict_formals", "an actual that can fault is a value only if it is used"},
              {"choose_plain_forms", "no mode may be less than what hosts need"}}),
        pass("settle_plain_forms", settle_plain_forms, finds<>,
             {{"choose_modes", "a call in the sources may have needed more than hosts do"}}),
        pass("find_early_places", find_early_places, finds<&Q::located_early>,
             {{"choose_modes", "only a lambda has to be located"}}),
        unless_literal(pass("choose_templates", choose_templates,
             finds<&Q::generic, &P::generic, &P::worth_inlining>,
             {{"choose_modes", "only a lambda gains from a template"}})),
        pass("choose_kernels", choose_kernels, finds<&P::is_kernel>,
             {{"summarise_procedures", "inlining gains nothing beside input or output"}}),
        unless_literal(pass("choose_references", choose_references, finds<&Q::refers>,
             {{"find_ranks", "a reference to an array needs the same rank"},
              {"choose_modes", "only a lambda has an a60::Name to refer to"}})),
        unless_literal(pass("find_counters", find_counters, finds<&Q::counter>,
             {{"choose_modes", "evaluating a formal may run another loop over the variable"}})),
        unless_literal(pass("place_subscript_checks", place_subscript_checks,
             finds<&Facts::unchecked, &Facts::hoisted, &Facts::decided>,
             {{"choose_modes", "it needs to know what may change a bound"}})),
        pass("check_stack_in_chains", check_stack_in_chains, finds<&Binding::checks_stack>,
             {{"choose_templates", "that would inline every procedure that gets a check here"}}),
        pass("follow_reads_and_stores", follow_reads_and_stores, finds<&Facts::treatments>,
             {{"choose_modes", "only a lambda is evaluated for the sake of another parameter"}}),
        pass("find_contracts", find_contracts, finds<&Facts::contracts>,
             {{"follow_reads_and_stores", "a result is a parameter that is set before it is read"},
              {"settle_plain_forms", "a scratch variable is one that a function receives"}}),
        pass("find_misprints", find_misprints, finds<&Facts::misprints>,
             {{"follow_reads_and_stores", "that finds the variables which are read too early"}}),
        pass("warn_of_likely_mistakes", warn_of_likely_mistakes, finds<>,
             {{"choose_callback_parameters", "a callback may be what assigns to a variable"}}),
    };
    // clang-format on
    return entries;
}

Facts analyse(const Program& program, const AnalysisOptions& options, Diagnostics& diagnostics,
              const std::vector<AnalysisPass>& entries) {
    Facts facts;
    facts.program = &program;
    facts.literal = options.literal;
    facts.quantities.resize(program.quantities.size());
    facts.procedures.resize(program.procedures.size());
    for (const AnalysisPass& entry : entries) {
        entry.make_known(facts);
        try {
            if (entry.runs_if_literal || !options.literal) entry.run({facts, options, diagnostics});
        } catch (const InternalError& error) {
            throw InternalError("in the pass " + std::string(entry.name) + ": " + error.what());
        }
    }
    return facts;
}

Facts analyse(const Program& program, const AnalysisOptions& options, Diagnostics& diagnostics) {
    return analyse(program, options, diagnostics, analysis_passes());
}

}  // namespace a60tocpp
