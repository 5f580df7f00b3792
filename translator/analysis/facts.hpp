// What the analysis of the whole program has found, and the generator acts on.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "analysis/affine.hpp"
#include "analysis/choices.hpp"
#include "analysis/contracts.hpp"
#include "analysis/effects.hpp"
#include "analysis/fact.hpp"
#include "semantics/program.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// How the actual of a scalar formal reaches its procedure. ALGOL's call by name evaluates the
/// actual anew at each use of the formal, so `lambda` is the general form.
enum class Mode : std::uint8_t { value, constant_reference, reference, lambda };

/// One actual of one call.
struct Binding {
    const Procedure* caller;
    const Expression* call;
    const Expression* actual;
    const Quantity* formal;  // null in a call that is checked at run time

    // These say whether passing a value or a reference would give the same as a call by name. If
    // neither would, `obstacle` says why.
    Fact<bool> as_value = {};
    Fact<bool> as_reference = {};
    const char* obstacle = nullptr;

    Fact<bool> checks_stack = {};  // the lambda for the actual checks the stack
};

/// The rank of a formal array whose actuals or uses differ in rank.
inline constexpr std::size_t any_rank = 0;

struct QuantityFacts {
    Fact<bool> read;      // something reads it, other than to compute its own next value
    Fact<bool> assigned;  // it is assigned to, or passed to a formal that may be
    Fact<bool> captured;  // a procedure other than its owner uses it
    Fact<bool> global;    // it has to stand at namespace scope
    Fact<bool> moves;     // it is an own array whose bounds can change, or may stand for one
    Fact<bool> counter;   // it is used only within the loops that it controls

    // These are about a formal.
    std::vector<std::size_t> bindings;  // the indices of its actuals in Facts::bindings
    Fact<Mode> mode;
    Fact<Mode> least_mode;  // the hosts of the plain interface need at least this mode
    /// It is a callback's formal, and no procedure that is passed for the callback needs it by
    /// name.
    Fact<bool> taken_at_once;
    Fact<bool> generic;         // its type is a template parameter
    Fact<bool> refers;          // it is a reference to its actual's a60::Array or a60::Name
    Fact<bool> returns_exits;   // an actual may return with an exit taken, so each use tests that
    Fact<bool> strict;          // it is surely evaluated before any output or jump
    Fact<bool> located_early;   // output or a jump may come between finding it and storing into it
    Fact<std::size_t> rank;     // the number of dimensions of an array
    Fact<Effects> evaluation;   // all that evaluating any of its actuals may do
    Fact<QuantitySet> targets;  // the variables that it may stand for

    // These are about a label, or a formal for one.
    Fact<bool> takes_exit;      // it is a formal of the type a60::Exit&
    Fact<bool> has_exit;        // it needs an a60::Exit
    Fact<bool> thrown;          // some jump to it travels as an exception
    Fact<bool> never_returned;  // every jump to it from another procedure is an exception
};

struct ProcedureFacts {
    // These make up the call graph, which is there before any other pass runs.
    bool translated = false;
    bool recursive = false;
    bool checks_stack = false;               // its body starts with a stack check
    std::vector<const Procedure*> mentions;  // the procedures that it names or declares, each once
    std::vector<const Procedure*>
        needs;  // the procedures of its own block that it names, at any depth
    std::vector<const Procedure*> children;
    std::vector<const Expression*> calls;

    Fact<bool> generic;  // it becomes a template, or a generic lambda
    Fact<bool> has_loop;
    Fact<bool> worth_inlining;  // it is small, and is called by itself or by a template
    Fact<bool> is_kernel;       // a port defines it in its header
    Fact<bool> copied;          // it has a private copy, or is one
    Fact<Effects> effects;      // what a call may do, other than to its own locals and formals
    Fact<std::vector<const Quantity*>> exits;  // the labels outside it whose exit it may take
};

/// The subscripts that a loop will use, to be checked before it starts.
struct HoistedCheck {
    const Quantity* array = nullptr;
    std::vector<Affine> subscripts;                 // in terms of the loop's counter
    std::vector<std::pair<Affine, Affine>> ranges;  // their least and greatest values
    /// The procedure never changes these variables of the ranges.
    std::vector<const Quantity*> steady = {};
};

struct Facts {
    const Program* program = nullptr;
    bool literal = false;
    /// Every call is in the sources, so no C++ relies on how procedures meet. It is false with
    /// `literal`.
    bool is_whole = false;
    Fact<Effects> host;  // all that a callable of a C++ host may do
    /// What a host's actual may stand for: its own data, and the library's public variables.
    Fact<QuantitySet> host_data;

    std::vector<QuantityFacts> quantities;
    std::vector<ProcedureFacts> procedures;

    /// The procedures that are translated. Each comes after those that it mentions, except within a
    /// recursion.
    std::vector<const Procedure*> callees_first;

    /// The bindings of one call are adjacent.
    std::vector<Binding> bindings;
    std::unordered_map<const Expression*, std::size_t> first_binding;

    /// The form of each number or Boolean that the plain interface, or a callback of it, takes by
    /// name.
    Fact<std::unordered_map<const Quantity*, Choice>> choices;

    /// The switch designators that become a C++ switch.
    Fact<std::unordered_set<const Expression*>> inline_switches;
    /// The subscripted variables that need no check where they stand.
    Fact<std::unordered_set<const Expression*>> unchecked;
    Fact<std::unordered_map<const Statement*, std::vector<HoistedCheck>>> hoisted;

    /// Maps a conditional subscript to its chosen arm, if the loops around it decide the condition.
    Fact<std::unordered_map<const Expression*, const Expression*>> decided;

    /// This has a note for each likely misprint, in the order of the sources, if they are asked
    /// for.
    Fact<std::vector<Diagnostic>> misprints;

    /// These two are found only for misprints, and where there are routines for a host to call.
    Fact<TreatmentsByProcedure> treatments;
    Fact<std::unordered_map<const Procedure*, Contract>> contracts;

    QuantityFacts& operator[](const Quantity& quantity) { return quantities[quantity.id]; }
    const QuantityFacts& operator[](const Quantity& quantity) const {
        return quantities[quantity.id];
    }
    ProcedureFacts& operator[](const Procedure& procedure) { return procedures[procedure.id]; }
    const ProcedureFacts& operator[](const Procedure& procedure) const {
        return procedures[procedure.id];
    }

    [[nodiscard]] const Binding& binding(const Expression& call, std::size_t index) const {
        return bindings[first_binding.at(&call) + index];
    }

    /// Whether each use of it evaluates an actual.
    [[nodiscard]] bool is_lambda(const Quantity& quantity) const {
        return quantity.kind == Kind::any ||
               (quantity.kind == Kind::simple && (*this)[quantity].mode == Mode::lambda);
    }

    /// Gives the formal's choice if the plain interface takes a function for it, and null
    /// otherwise.
    [[nodiscard]] const Choice* expression_form(const Quantity& formal) const {
        const auto found = choices->find(&formal);
        return found != choices->end() && found->second.is_expression() ? &found->second : nullptr;
    }

    /// Gives null unless the procedure is a routine with a body.
    [[nodiscard]] const Contract* contract_of(const Procedure& procedure) const {
        const auto found = contracts->find(&procedure);
        return found != contracts->end() ? &found->second : nullptr;
    }

    /// Whether the routine gets an overload without its scratch variables.
    [[nodiscard]] bool has_overload(const Procedure& procedure) const {
        return contract_of(procedure) != nullptr && contract_of(procedure)->has_scratch();
    }

    [[nodiscard]] bool is_nodiscard(const Procedure& procedure) const {
        return program->is_project && procedure.type != Type::none &&
               contract_of(procedure) != nullptr && !contract_of(procedure)->is_called_as_statement;
    }

    /// Whether the quantity is a label, or a formal that is passed as an a60::Exit&.
    [[nodiscard]] bool is_exit(const Quantity& quantity) const {
        return quantity.is_label() && (!quantity.is_formal() || (*this)[quantity].takes_exit);
    }

    [[nodiscard]] std::size_t rank_of(const Quantity& array) const {
        return array.bounds != nullptr ? array.declared_rank() : *(*this)[array].rank;
    }

    /// The exits that have to be tested after a call, or a use of a formal, in order of
    /// declaration. A formal that `returns_exits` stands for all those of its actuals.
    [[nodiscard]] std::vector<const Quantity*> exits_of(const Expression& use) const;

    /// Gives the exits that evaluating any part of an actual may return with, in order of
    /// declaration.
    [[nodiscard]] std::vector<const Quantity*> exits_within(const Expression& actual) const;
};

struct AnalysisOptions {
    bool literal = false;  // find only what the general mechanisms need
    std::vector<Override> overrides = {};
    bool finds_misprints = false;
};

Facts analyse(const Program& program, const AnalysisOptions& options, Diagnostics& diagnostics);

/// Gives the position of each routine for which --pass forces a form that cannot serve every call
/// in the sources.
std::vector<Location> overruled_routines(const Facts& facts);

void note_misprints(const Facts& facts, Diagnostics& diagnostics);

/// Adds a note for each choice of the plain interface, and for each other name parameter that stays
/// a lambda, with the call that forces that.
void explain(const Facts& facts, Diagnostics& diagnostics);

}  // namespace a60tocpp
